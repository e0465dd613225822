<?xml version="1.0" encoding="UTF-8"?>
<dictionary xmlns="urn:plenum:iso16757" format="1" id="plenum" version="1" date="2026-12-21" supplier="Plenum">
  <import file="common.xml"/>

  <class id="FlowMachine" isA="Product">
    <name>Flow machine</name><name lang="de">Strömungsmaschine</name>
    <definition>Raises the pressure of water or air with a turning impeller.</definition>
    <applies properties="Design Size TemperatureRange"/>

    <property id="NominalSpeed" unit="rpm" min="0">
      <name>Nominal speed</name><name lang="de">Nenndrehzahl</name>
      <definition>Rotational speed for which the curves are given.</definition>
    </property>
    <property id="PressureRange" type="Pressure" levels="minimum maximum">
      <name>Pressure range</name><name lang="de">Förderdruckbereich</name>
      <definition>Least and greatest pressure rise on the curve at nominal speed.</definition>
    </property>

    <property id="PressureRise" role="dynamic" type="Pressure">
      <name>Pressure rise</name><name lang="de">Förderdruck</name>
      <definition>Gain in pressure from inlet to outlet.</definition>
      <parameter property="VolumeFlow"/>
      <parameter property="Speed" min="1"/>
    </property>
    <property id="ElectricalPower" role="dynamic" type="Power">
      <name>Electrical power</name><name lang="de">Elektrische Leistungsaufnahme</name>
      <definition>Power that it draws from the mains.</definition>
      <parameter property="VolumeFlow"/>
      <parameter property="Speed" min="1"/>
    </property>
    <property id="Efficiency" role="dynamic" unit="%">
      <name>Efficiency</name><name lang="de">Gesamtwirkungsgrad</name>
      <definition>Pressure rise times volume flow, as a share of the electrical power.</definition>
      <parameter property="VolumeFlow"/>
      <parameter property="Speed" min="1"/>
    </property>
  </class>
</dictionary>
