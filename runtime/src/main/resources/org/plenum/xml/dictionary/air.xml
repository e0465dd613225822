<?xml version="1.0" encoding="UTF-8"?>
<dictionary xmlns="urn:plenum:iso16757" format="1" id="plenum" version="1" date="2026-12-21" supplier="Plenum">
  <import file="common.xml"/>

  <class id="AirComponent" isA="Product" categories="Ventilation">
    <name>Air component</name><name lang="de">Luftführendes Bauteil</name>
    <definition>A product through which air flows without being driven by it.</definition>
    <applies properties="TemperatureRange"/>

    <property id="FreeArea" unit="m2" min="0">
      <name>Free area</name><name lang="de">Freier Querschnitt</name>
      <definition>The narrowest cross-section that is open to the air.</definition>
    </property>
    <property id="HydraulicDiameter" type="Dimension">
      <name>Hydraulic diameter</name><name lang="de">Hydraulischer Durchmesser</name>
      <definition>Four times the cross-section, divided by its perimeter.</definition>
    </property>
    <property id="Roughness" type="Dimension">
      <name>Roughness</name><name lang="de">Rauigkeit</name>
      <definition>Equivalent sand roughness of the inner surface.</definition>
      <detail kind="symbol">k</detail>
    </property>
    <property id="LossCoefficient" type="real" min="0">
      <name>Loss coefficient</name><name lang="de">Widerstandsbeiwert</name>
      <definition>Pressure loss as a multiple of the dynamic pressure in the free area.</definition>
      <detail kind="symbol">ζ</detail>
    </property>
    <property id="VolumeFlowRange" type="Flow" levels="minimum maximum">
      <name>Volume flow range</name><name lang="de">Volumenstrombereich</name>
      <definition>Least and greatest flow of air for which it is made.</definition>
    </property>

    <property id="Velocity" role="dynamic" unit="m/s" otherUnits="ft/min">
      <name>Air velocity</name><name lang="de">Luftgeschwindigkeit</name>
      <definition>Mean velocity of the air in the free area.</definition>
      <parameter property="VolumeFlow"/>
    </property>

    <mapping model="IFC" system="VENTILATION"/>
  </class>

  <class id="DuctComponent" isA="AirComponent">
    <name>Duct component</name><name lang="de">Kanalbauteil</name>
    <definition>An air component that is a part of a run of ducts.</definition>
    <applies properties="Diameter Width Height Length"/>

    <property id="Shape" role="selection">
      <name>Shape</name><name lang="de">Querschnittsform</name>
      <definition>Shape of the cross-section.</definition>
      <code value="round"><name>Round</name><name lang="de">Rund</name></code>
      <code value="rectangular"><name>Rectangular</name><name lang="de">Rechteckig</name></code>
      <code value="flatoval"><name>Flat oval</name><name lang="de">Flachoval</name></code>
    </property>

    <property id="PressureRange" type="Pressure" levels="minimum maximum">
      <name>Pressure range</name><name lang="de">Druckbereich</name>
      <definition>Lowest and highest permitted pressure inside, above that of the surroundings.</definition>
    </property>

    <property id="PressureLoss" role="dynamic" type="Pressure">
      <name>Pressure loss</name><name lang="de">Druckverlust</name>
      <definition>Fall in total pressure from inlet to outlet, for air of 20 °C and 1.2 kg/m³.</definition>
      <parameter property="VolumeFlow"/>
    </property>
    <property id="SoundPowerLevel" role="dynamic" type="SoundLevel">
      <name>Flow noise</name><name lang="de">Strömungsgeräusch</name>
      <definition>A-weighted sound power that the air makes in it.</definition>
      <parameter property="VolumeFlow"/>
    </property>
  </class>
</dictionary>
