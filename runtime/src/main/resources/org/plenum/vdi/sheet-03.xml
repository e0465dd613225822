<?xml version="1.0" encoding="UTF-8"?>
<!-- Heat generators. Checked against one maker's file of edition 2004-06. -->
<sheet class="Boiler" model="4 5" places="710.01 710.11 710.05 710.07 710.08 710.09 710.12">
  <nest record="710.11" in="710.01"/>

  <choice record="200" property="Material"/>
  <choice record="300" property="FuelType"/>
  <choice record="400" property="Tank"/>
  <choice record="450" property="TankPosition"/>

  <field record="300" number="2" property="Fuel" codes="1=oil 2=gas 7=propane"/>
  <field record="700" number="4" property="Range"/>
  <field record="700" number="6" property="NominalOutput" unit="kW"/>
  <field record="700" number="7" property="Mass" unit="kg"/>
  <field record="700" number="8" property="WaterVolume"/>
  <field record="700" number="13" property="MinimumOutput" unit="kW"/>
  <field record="700" number="15" property="BoilerType"/>
  <field record="700" number="18" property="StandbyLoss" unit="%"/>
  <field record="710.05" number="3" property="Modulation" codes="1=fixed 2=twostep 5=modulating"/>
  <field record="710.08" number="8" property="TankVolume"/>
  <field record="710.10" number="4" property="Depth" unit="mm"/>
  <field record="710.10" number="5" property="Width" unit="mm"/>
  <field record="710.10" number="6" property="Height" unit="mm"/>
  <field record="710.11" number="3" property="Fuel" codes="1=oil 2=gas 7=propane"/>
  <field record="710.11" number="5" property="FuelGrade"/>

  <property id="Material" role="selection"><name lang="en">Material</name><name lang="de">Werkstoff</name></property>
  <property id="FuelType" role="selection"><name lang="en">Type of fuel</name><name lang="de">Brennstoffart</name></property>
  <property id="Tank" role="selection"><name lang="en">Tank</name><name lang="de">Speicher</name></property>
  <property id="TankPosition" role="selection"><name lang="en">Position of the tank</name><name lang="de">Speicheranordnung</name></property>
  <property id="Range"><name lang="en">Range</name><name lang="de">Baureihe</name></property>
  <property id="BoilerType"><name lang="en">Type of boiler</name><name lang="de">Kesselbauart</name></property>
  <property id="WaterVolume" unit="l"><name lang="en">Water content</name><name lang="de">Wasserinhalt</name></property>
  <property id="TankVolume" unit="l"><name lang="en">Volume of the tank</name><name lang="de">Speicherinhalt</name></property>
  <property id="FuelGrade"><name lang="en">Grade of fuel</name><name lang="de">Brennstoffsorte</name></property>

  <port codes="VK" function="supply"/>
  <port codes="RK RK2" function="return"/>
  <port codes="VS VWT" function="secondary supply"/>
  <port codes="RS RWT" function="secondary return"/>
  <port codes="GAS" function="gas"/>
  <port codes="OEL" function="oil"/>
  <port codes="AA" function="flue" kind="duct"/>
  <port codes="VL" function="combustion air" kind="duct"/>
  <port codes="AKO" function="condensate"/>
  <port codes="EK" function="cold water"/>
  <port codes="AW" function="hot water"/>
  <port codes="EZ" function="circulation"/>
  <port codes="EL" function="drain"/>
  <port codes="ST" function="safety"/>

  <!-- The file says only that these main groups hang on a wall. The height is Plenum's own. -->
  <mounting groups="2 4" on="wall" elevation="900"/>
</sheet>
