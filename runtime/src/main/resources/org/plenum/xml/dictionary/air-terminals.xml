<?xml version="1.0" encoding="UTF-8"?>
<dictionary xmlns="urn:plenum:iso16757" format="1" id="plenum" version="1" date="2026-12-21" supplier="Plenum">
  <import file="air.xml"/>

  <class id="AirTerminal" isA="AirComponent">
    <name>Air terminal</name><name lang="de">Luftdurchlass</name>
    <definition>Lets air into a room or out of it.</definition>
    <applies properties="Size Connection Diameter Width Height Colour ColourValue"/>

    <property id="FaceShape" role="selection">
      <name>Face shape</name><name lang="de">Form der Frontplatte</name>
      <definition>Outline of the part that is seen from the room.</definition>
      <code value="round"><name>Round</name><name lang="de">Rund</name></code>
      <code value="square"><name>Square</name><name lang="de">Quadratisch</name></code>
      <code value="rectangular"><name>Rectangular</name><name lang="de">Rechteckig</name></code>
      <code value="slot"><name>Slot</name><name lang="de">Schlitz</name></code>
    </property>

    <property id="FlowPattern">
      <name>Flow pattern</name><name lang="de">Strahlform</name>
      <definition>How the air enters the room.</definition>
      <code value="swirl"><name>Swirl</name><name lang="de">Drall</name></code>
      <code value="radial"><name>Radial</name><name lang="de">Radial</name></code>
      <code value="compactjet"><name>Compact jet</name><name lang="de">Weitwurf</name></code>
      <code value="linearsingle"><name>One-way</name><name lang="de">Einseitig</name></code>
      <code value="lineardouble"><name>Two-way</name><name lang="de">Zweiseitig</name></code>
      <code value="linearfourway"><name>Four-way</name><name lang="de">Vierseitig</name></code>
    </property>

    <property id="Throttle" role="controlling" unit="%" min="0" max="100">
      <name>Throttle</name><name lang="de">Drosselstellung</name>
      <definition>How far the damper is closed: 0 is fully open.</definition>
    </property>
    <property id="AirPressure" role="bss" type="Pressure" min="0">
      <name>Air pressure</name><name lang="de">Luftdruck</name>
      <definition>Absolute pressure of the air.</definition>
    </property>
    <property id="AirTemperature" role="bss" type="Temperature">
      <name>Air temperature</name><name lang="de">Lufttemperatur</name>
      <definition>Temperature of the air that passes through.</definition>
    </property>
    <property id="Humidity" role="bss" unit="%" min="0" max="100">
      <name>Relative humidity</name><name lang="de">Relative Luftfeuchte</name>
      <definition>Pressure of the water vapour as a share of that at saturation.</definition>
    </property>
    <property id="Pollution" role="bss" unit="mg/m3" min="0">
      <name>Pollution</name><name lang="de">Staubgehalt</name>
      <definition>Mass of dust in a volume of the air.</definition>
    </property>
    <property id="Viscosity" role="bss" unit="µPa s" min="0" otherUnits="Pa·s">
      <name>Dynamic viscosity</name><name lang="de">Dynamische Viskosität</name>
      <definition>Dynamic viscosity of the air: about 18.2 µPa s at 20 °C.</definition>
    </property>

    <property id="PressureLoss" role="dynamic" type="Pressure">
      <name>Pressure loss</name><name lang="de">Druckverlust</name>
      <definition>Fall in total pressure from the duct to the room, for the air as it is.</definition>
      <parameter property="Throttle"/>
      <parameter property="VolumeFlow"/>
      <parameter property="AirPressure"/>
      <parameter property="AirTemperature"/>
      <parameter property="Humidity"/>
      <parameter property="Pollution"/>
      <parameter property="Viscosity"/>
    </property>
    <property id="StandardPressureLoss" role="dynamic" type="Pressure">
      <name>Pressure loss for standard air</name><name lang="de">Druckverlust bei Normluft</name>
      <definition>The pressure loss for clean air of 20 °C and 1.2 kg/m³.</definition>
      <parameter property="Throttle"/>
      <parameter property="VolumeFlow"/>
    </property>
    <property id="SoundPowerLevel" role="dynamic" type="SoundLevel">
      <name>Sound power level</name><name lang="de">Schallleistungspegel</name>
      <definition>A-weighted sound power that it gives to the room.</definition>
      <parameter property="Throttle"/>
      <parameter property="VolumeFlow"/>
    </property>
    <property id="Throw" role="dynamic" unit="m" min="0">
      <name>Throw</name><name lang="de">Wurfweite</name>
      <definition>Distance at which the air has slowed to 0.2 m/s.</definition>
      <parameter property="VolumeFlow"/>
    </property>

    <mapping model="IFC">
      <target class="IfcAirTerminal" kind="NOTDEFINED"/>
      <set name="Pset_AirTerminalTypeCommon">
        <entry name="Shape" type="PEnum_AirTerminalShape" property="FaceShape" versions="IFC2X3 IFC4"/>
        <entry name="AirTerminalShape" type="PEnum_AirTerminalShape" property="FaceShape" versions="IFC4X3"/>
        <entry name="FlowPattern" type="PEnum_AirTerminalFlowPattern" property="FlowPattern"/>
        <entry name="AirFlowrateRange" type="IfcVolumetricFlowRateMeasure" property="VolumeFlowRange" versions="IFC2X3 IFC4"/>
        <entry name="AirFlowRateRange" type="IfcVolumetricFlowRateMeasure" property="VolumeFlowRange" versions="IFC4X3"/>
        <entry name="TemperatureRange" type="IfcThermodynamicTemperatureMeasure" property="TemperatureRange"/>
        <entry name="EffectiveArea" type="IfcAreaMeasure" property="FreeArea"/>
        <entry name="FinishColor" type="IfcLabel" property="Colour" versions="IFC2X3 IFC4"/>
        <entry name="FinishColour" type="IfcLabel" property="Colour" versions="IFC4X3"/>
        <entry name="Weight" type="IfcMassMeasure" property="Mass" versions="IFC2X3"/>
      </set>
    </mapping>
  </class>

  <class id="Diffuser" isA="AirTerminal">
    <name>Diffuser</name><name lang="de">Deckendurchlass</name>
    <definition>An air terminal that spreads the air along the ceiling and mixes it with that of the room.</definition>

    <mapping model="IFC">
      <target class="IfcAirTerminal" kind="DIFFUSER"/>
    </mapping>
  </class>

  <class id="Grille" isA="AirTerminal">
    <name>Grille</name><name lang="de">Lüftungsgitter</name>
    <definition>An air terminal of blades or bars across an opening.</definition>

    <mapping model="IFC">
      <target class="IfcAirTerminal" kind="GRILLE"/>
    </mapping>
  </class>
</dictionary>
