<?xml version="1.0" encoding="UTF-8"?>
<dictionary xmlns="urn:plenum:iso16757" format="1" id="plenum" version="1" date="2026-12-21" supplier="Plenum">
  <import file="common.xml"/>

  <class id="Valve" isA="Product" categories="Heating">
    <name>Valve</name><name lang="de">Ventil</name>
    <definition>Limits or controls a flow of water.</definition>
    <applies properties="Design Size Connection ConnectionSize FittingLength Kv PressureRating TemperatureRange"/>

    <property id="Purpose" role="class-selector" applicable="false">
      <name>Purpose</name><name lang="de">Aufgabe</name>
      <definition>What the valve is for.</definition>
      <code value="thermostatic"><name>Thermostatic radiator valve</name><name lang="de">Thermostatventil</name></code>
      <code value="balancing"><name>Balancing valve</name><name lang="de">Strangregulierventil</name></code>
    </property>

    <property id="Pattern">
      <name>Pattern</name><name lang="de">Gehäuseform</name>
      <definition>How many ports the body has, and how they lie.</definition>
      <code value="straight_2_port"><name>Straight</name><name lang="de">Durchgang</name></code>
      <code value="angled_2_port"><name>Angled</name><name lang="de">Eck</name></code>
      <code value="straight_3_port"><name>Three-way</name><name lang="de">Dreiwege</name></code>
      <code value="crossover_4_port"><name>Four-way</name><name lang="de">Vierwege</name></code>
    </property>
    <property id="KvByPresetting" type="Flow" collection="list" least="1">
      <name>Kv by presetting</name><name lang="de">Kv-Wert je Voreinstellung</name>
      <definition>Flow of water at a pressure loss of 1 bar, at presetting 1, 2, 3 and so on.</definition>
    </property>
    <property id="CloseOffPressure" type="Pressure" min="0">
      <name>Close-off pressure</name><name lang="de">Schließdruck</name>
      <definition>Greatest difference in pressure against which it closes.</definition>
    </property>

    <property id="Presetting" role="controlling" type="real" min="0">
      <name>Presetting</name><name lang="de">Voreinstellung</name>
      <definition>The mark on the maker's scale to which the valve is set.</definition>
    </property>
    <property id="AvailablePressure" role="bss" type="Pressure" min="0">
      <name>Available pressure</name><name lang="de">Verfügbarer Differenzdruck</name>
      <definition>Difference in pressure that the valve must take up for its circuit to be balanced.</definition>
    </property>

    <property id="PressureLoss" role="dynamic" type="Pressure">
      <name>Pressure loss</name><name lang="de">Druckverlust</name>
      <definition>Fall in pressure from inlet to outlet.</definition>
      <parameter property="VolumeFlow"/>
      <parameter property="Presetting"/>
    </property>
    <property id="RequiredPresetting" role="dynamic" type="real">
      <name>Required presetting</name><name lang="de">Erforderliche Voreinstellung</name>
      <definition>The presetting at which the volume flow loses the available pressure.</definition>
      <parameter property="VolumeFlow"/>
      <parameter property="AvailablePressure"/>
    </property>

    <mapping model="IFC" system="HEATING">
      <target class="IfcValve" kind="NOTDEFINED"/>
      <set name="Pset_ValveTypeCommon">
        <entry name="ValvePattern" type="PEnum_ValvePattern" property="Pattern"/>
        <entry name="Size" type="IfcPositiveLengthMeasure" property="ConnectionSize"/>
        <entry name="FlowCoefficient" type="IfcReal" property="Kv"/>
        <entry name="WorkingPressure" type="IfcPressureMeasure" property="PressureRating"/>
        <entry name="CloseOffRating" type="IfcPressureMeasure" property="CloseOffPressure"/>
      </set>
    </mapping>
  </class>

  <class id="ThermostaticValve" isA="Valve">
    <name>Thermostatic radiator valve</name><name lang="de">Thermostatventil</name>
    <definition>Throttles a radiator as its room warms. Its Kv values hold at the maker's proportional band.</definition>
    <selector property="Purpose" value="thermostatic"/>

    <mapping model="IFC">
      <target class="IfcValve" kind="REGULATING"/>
      <set name="Pset_ValveTypeCommon" versions="IFC2X3 IFC4X3">
        <entry name="ValveOperation" type="PEnum_ValveOperation" constant="THERMOSTATIC"/>
      </set>
    </mapping>
  </class>

  <class id="BalancingValve" isA="Valve">
    <name>Balancing valve</name><name lang="de">Strangregulierventil</name>
    <definition>Is set once, so that its branch gets the design flow, and can shut the branch off.</definition>
    <selector property="Purpose" value="balancing"/>

    <mapping model="IFC">
      <target class="IfcValve" kind="DOUBLEREGULATING"/>
    </mapping>
  </class>
</dictionary>
