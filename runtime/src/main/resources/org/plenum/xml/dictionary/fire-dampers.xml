<?xml version="1.0" encoding="UTF-8"?>
<dictionary xmlns="urn:plenum:iso16757" format="1" id="plenum" version="1" date="2026-12-21" supplier="Plenum">
  <import file="air.xml"/>

  <class id="FireDamper" isA="DuctComponent" categories="FireProtection">
    <name>Fire damper</name><name lang="de">Brandschutzklappe</name>
    <definition>Closes a duct in a fire, where it passes through a wall or a floor.</definition>

    <property id="Actuator" role="selection">
      <name>Actuator</name><name lang="de">Antrieb</name>
      <definition>What opens the blade, and lets it close.</definition>
    </property>
    <property id="ReleaseTemperature" role="selection" type="Temperature">
      <name>Release temperature</name><name lang="de">Auslösetemperatur</name>
      <definition>Temperature at which it closes by itself.</definition>
    </property>

    <property id="FireResistance">
      <name>Fire resistance</name><name lang="de">Feuerwiderstandsklasse</name>
      <definition>Its class of fire resistance, such as EI 90 S.</definition>
    </property>
    <property id="Operation">
      <name>Operation</name><name lang="de">Betätigung</name>
      <definition>How it is opened again.</definition>
      <code value="manual"><name>By hand</name><name lang="de">Von Hand</name></code>
      <code value="automatic"><name>By its actuator</name><name lang="de">Durch den Antrieb</name></code>
    </property>
    <property id="BladeThickness" type="Dimension">
      <name>Blade thickness</name><name lang="de">Klappenblattdicke</name>
      <definition>Thickness of the blade.</definition>
    </property>

    <mapping model="IFC">
      <target class="IfcDamper" kind="FIREDAMPER"/>
      <set name="Pset_DamperTypeCommon">
        <entry name="Operation" type="PEnum_DamperOperation" property="Operation"/>
        <entry name="BladeThickness" type="IfcPositiveLengthMeasure" property="BladeThickness"/>
        <entry name="FrameDepth" type="IfcPositiveLengthMeasure" property="Length"/>
        <entry name="MaximumAirFlowRate" type="IfcVolumetricFlowRateMeasure" property="VolumeFlowRange.maximum"/>
        <entry name="MaximumWorkingPressure" type="IfcPressureMeasure" property="PressureRange.maximum"/>
        <entry name="TemperatureRange" type="IfcThermodynamicTemperatureMeasure" property="TemperatureRange"/>
      </set>
      <set name="Pset_DamperTypeFireDamper">
        <entry name="FireResistanceRating" type="IfcLabel" property="FireResistance"/>
        <entry name="FusibleLinkTemperature" type="IfcThermodynamicTemperatureMeasure" property="ReleaseTemperature"/>
      </set>
    </mapping>
  </class>
</dictionary>
