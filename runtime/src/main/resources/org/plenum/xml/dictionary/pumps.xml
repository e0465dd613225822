<?xml version="1.0" encoding="UTF-8"?>
<dictionary xmlns="urn:plenum:iso16757" format="1" id="plenum" version="1" date="2026-12-21" supplier="Plenum">
  <import file="flow-machines.xml"/>

  <class id="Pump" isA="FlowMachine" categories="Heating">
    <name>Pump</name><name lang="de">Pumpe</name>
    <definition>Moves water through a circuit.</definition>
    <applies properties="ConnectionSize FittingLength"/>

    <property id="MassFlowRange" type="MassFlowRate" levels="minimum maximum">
      <name>Mass flow range</name><name lang="de">Massenstrombereich</name>
      <definition>Least and greatest flow of water on the curve at nominal speed.</definition>
    </property>

    <property id="Head" role="dynamic" unit="m">
      <name>Head</name><name lang="de">Förderhöhe</name>
      <definition>The pressure rise as the height of a column of water.</definition>
      <parameter property="VolumeFlow"/>
      <parameter property="Speed" min="1"/>
    </property>

    <mapping model="IFC" system="HEATING">
      <target class="IfcPump" kind="CIRCULATOR"/>
      <set name="Pset_PumpTypeCommon">
        <entry name="FlowRateRange" type="IfcMassFlowRateMeasure" property="MassFlowRange"/>
        <entry name="FlowResistanceRange" type="IfcPressureMeasure" property="PressureRange"/>
        <entry name="ConnectionSize" type="IfcPositiveLengthMeasure" property="ConnectionSize"/>
        <entry name="TemperatureRange" type="IfcThermodynamicTemperatureMeasure" property="TemperatureRange"/>
        <entry name="NominalRotationSpeed" type="IfcRotationalFrequencyMeasure" property="NominalSpeed"/>
      </set>
    </mapping>
  </class>
</dictionary>
