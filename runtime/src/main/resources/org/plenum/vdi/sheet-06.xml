<?xml version="1.0" encoding="UTF-8"?>
<!-- Radiators. From open readers and published functions; we had no maker's file. -->
<sheet class="Radiator" model="6 4" places="710.01">
  <caveat>Plenum's reading of sheet 6 is not checked against a maker's file. It takes the output in 710.02 to be for one section, or else for one metre.</caveat>

  <choice record="710.01" number="3" property="Length"/>

  <field record="700" number="4" property="Height" unit="mm"/>
  <field record="700" number="5" property="Depth" unit="mm"/>
  <field record="700" number="6" property="Type"/>
  <field record="700" number="9" property="SectionLength" default="0"/>
  <field record="700" number="11" property="IneffectiveLength" default="0"/>
  <field record="700" number="13" property="RadiantShare"/>
  <field record="710.01" number="3" property="Length" unit="mm"/>
  <field record="710.02" number="3" property="RatedSupply"/>
  <field record="710.02" number="4" property="RatedReturn"/>
  <field record="710.02" number="5" property="RatedRoom"/>
  <field record="710.02" number="6" property="Exponent"/>
  <field record="710.02" number="7" property="RatedOutput"/>

  <property id="SectionLength" unit="mm"><name lang="en">Length of a section</name><name lang="de">Gliedlänge</name></property>
  <property id="IneffectiveLength" unit="mm"><name lang="en">Ineffective length</name><name lang="de">Unwirksame Länge</name></property>
  <property id="RadiantShare" type="real"><name lang="en">Radiant share</name><name lang="de">Strahlungsanteil</name></property>
  <property id="RatedSupply" unit="°C"><name lang="en">Rated supply temperature</name><name lang="de">Bezugsvorlauftemperatur</name></property>
  <property id="RatedReturn" unit="°C"><name lang="en">Rated return temperature</name><name lang="de">Bezugsrücklauftemperatur</name></property>
  <property id="RatedRoom" unit="°C"><name lang="en">Rated room temperature</name><name lang="de">Bezugsraumtemperatur</name></property>
  <property id="RatedOutput" unit="W"><name lang="en">Rated output of a section or a metre</name><name lang="de">Wärmeleistung je Glied oder Meter</name></property>

  <data id="Output" needs="Length SectionLength IneffectiveLength RatedSupply RatedReturn RatedRoom Exponent RatedOutput">
    <library>
      real function VdiOutput (real supply IN, real back IN, real room IN)
        real units, rated
        units = GET_REAL_VALUE('Length') - GET_REAL_VALUE('IneffectiveLength')
        units = units / MERGE(GET_REAL_VALUE('SectionLength'), 1000, GET_REAL_VALUE('SectionLength') > 0)
        rated = VdiExcess(GET_REAL_VALUE('RatedSupply'), GET_REAL_VALUE('RatedReturn'), GET_REAL_VALUE('RatedRoom'))
        VdiOutput = GET_REAL_VALUE('RatedOutput') * units * (VdiExcess(supply, back, room) / rated) ** GET_REAL_VALUE('Exponent')
      end function
      real function VdiExcess (real supply IN, real back IN, real room IN)
        if (back .ge. supply) stop 'ReturnTemperature must be below SupplyTemperature'
        if (back .le. room) stop 'ReturnTemperature must be above RoomTemperature'
        VdiExcess = (supply - back) / LOG((supply - room) / (back - room))
      end function
    </library>
    <formula property="NominalOutput">VdiOutput(75, 65, 20)</formula>
    <function property="HeatOutput"><script function="VdiOutput"/></function>
    <function property="MassFlow" unit="kg/s">
      <formula>HeatOutput / (4187 * (SupplyTemperature - ReturnTemperature))</formula>
    </function>
  </data>

  <!-- Published functions give (flow / 1000 / Kv)^2 * 100, so the flow is in kg/h and the loss in kPa. -->
  <data id="Loss" calls="PART06_Druckdifferenz"
        needs="Length SectionLength IneffectiveLength RatedSupply RatedReturn RatedRoom Exponent RatedOutput">
    <library>
      real function VdiPressureLoss (real flow IN)
        real heating, cooling, loss, coolingLoss
        string fault
        heating = flow
        fault = PART06_Druckdifferenz(heating, cooling, loss, coolingLoss)
        if (fault /= '') stop fault
        VdiPressureLoss = loss
      end function
    </library>
    <function property="PressureLoss" unit="kPa"><formula>VdiPressureLoss(MassFlow)</formula></function>
  </data>

  <mounting groups="all" on="wall" elevation="150"/>
</sheet>
