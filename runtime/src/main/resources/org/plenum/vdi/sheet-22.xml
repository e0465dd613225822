<?xml version="1.0" encoding="UTF-8"?>
<!-- Heat pumps. Checked against an excerpt of one maker's file of edition 2019-03. -->
<sheet class="HeatPump" model="4">
  <nest record="710.91" in="710.09"/>

  <choice record="200" property="HeatSource"/>
  <choice record="300" property="ExtraHeatGenerator"/>
  <choice record="400" property="Construction"/>
  <choice record="450" property="InstallationPlace"/>
  <choice record="460" property="Control"/>
  <choice record="500" property="DriveEnergy"/>
  <choice record="550" property="WorkingPrinciple"/>

  <field record="700" number="5" property="NominalOutput" unit="kW"/>
  <field record="700" number="12" property="Refrigerant"/>
  <field record="700" number="13" property="RefrigerantMass" unit="kg"/>
  <field record="700" number="28" property="HighestSupplyTemperature"/>
  <!-- Of the first unit. Which of the first two sizes is the width differs from unit to unit. -->
  <field record="710.07" number="4" property="UnitLength"/>
  <field record="710.07" number="5" property="UnitWidth"/>
  <field record="710.07" number="6" property="UnitHeight"/>
  <field record="710.07" number="7" property="UnitMass"/>

  <property id="Control" role="selection"><name lang="en">Control of the output</name><name lang="de">Leistungsregelung</name></property>
  <property id="HighestSupplyTemperature" unit="°C"><name lang="en">Highest supply temperature</name><name lang="de">Höchste Vorlauftemperatur</name></property>
  <property id="UnitLength" unit="mm"><name lang="en">Length of the first unit</name><name lang="de">Länge des ersten Geräts</name></property>
  <property id="UnitWidth" unit="mm"><name lang="en">Width of the first unit</name><name lang="de">Breite des ersten Geräts</name></property>
  <property id="UnitHeight" unit="mm"><name lang="en">Height of the first unit</name><name lang="de">Höhe des ersten Geräts</name></property>
  <property id="UnitMass" unit="kg"><name lang="en">Mass of the first unit</name><name lang="de">Masse des ersten Geräts</name></property>

  <map record="710.09" modeField="3" mode="1" load="8" supply="4" point="710.91" source="3">
    <axis>Load</axis>
    <axis>SupplyTemperature</axis>
    <axis>SourceTemperature</axis>
    <column number="4" property="HeatOutput" unit="kW"/>
    <column number="5" property="ElectricalPower" unit="kW"/>
    <column number="6" property="COP"/>
  </map>
</sheet>
