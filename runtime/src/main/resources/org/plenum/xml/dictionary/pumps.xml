<?xml version="1.0" encoding="UTF-8"?>
<dictionary xmlns="urn:plenum:iso16757" format="1" id="plenum" version="1" date="2026-12-21" supplier="Plenum">
  <import file="common.xml"/>

  <class id="Pump" isA="Product" categories="Heating">
    <name>Pump</name><name lang="de">Pumpe</name>
    <definition>Moves water through a circuit.</definition>
    <applies properties="Size ConnectionSize NominalSpeed TemperatureRange"/>

    <property id="Design" role="selection">
      <name>Design</name><name lang="de">Bauart</name>
      <definition>How the pump and its motor are built.</definition>
    </property>
    <property id="FittingLength" type="Dimension">
      <name>Fitting length</name><name lang="de">Einbaulänge</name>
      <definition>Distance between the two pipe connections.</definition>
    </property>
    <property id="MassFlowRange" unit="kg/h" min="0" levels="minimum maximum">
      <name>Mass flow range</name><name lang="de">Massenstrombereich</name>
      <definition>Least and greatest flow of water on the curve at nominal speed.</definition>
    </property>
    <property id="PressureRange" type="Pressure" levels="minimum maximum">
      <name>Pressure range</name><name lang="de">Förderdruckbereich</name>
      <definition>Least and greatest pressure rise on the curve at nominal speed.</definition>
    </property>

    <property id="PressureRise" role="dynamic" type="Pressure">
      <name>Pressure rise</name><name lang="de">Förderdruck</name>
      <definition>Gain in pressure from inlet to outlet.</definition>
      <parameter property="VolumeFlow"/>
      <parameter property="Speed"/>
    </property>
    <property id="Head" role="dynamic" unit="m">
      <name>Head</name><name lang="de">Förderhöhe</name>
      <definition>The pressure rise as the height of a column of water.</definition>
      <parameter property="VolumeFlow"/>
      <parameter property="Speed"/>
    </property>
    <property id="ElectricalPower" role="dynamic" type="Power">
      <name>Electrical power</name><name lang="de">Elektrische Leistungsaufnahme</name>
      <definition>Power that it draws from the mains.</definition>
      <parameter property="VolumeFlow"/>
      <parameter property="Speed"/>
    </property>
    <property id="Efficiency" role="dynamic" unit="%">
      <name>Efficiency</name><name lang="de">Gesamtwirkungsgrad</name>
      <definition>Hydraulic power as a share of the electrical power.</definition>
      <parameter property="VolumeFlow"/>
      <parameter property="Speed"/>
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
