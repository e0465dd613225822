<?xml version="1.0" encoding="UTF-8"?>
<dictionary xmlns="urn:plenum:iso16757" format="1" id="plenum" version="1" date="2026-12-21" supplier="Plenum">
  <import file="air.xml"/>

  <class id="Silencer" isA="DuctComponent">
    <name>Silencer</name><name lang="de">Schalldämpfer</name>
    <definition>Lessens the sound that travels along a duct.</definition>

    <property id="Frequency" role="bss" unit="Hz" min="0">
      <name>Frequency</name><name lang="de">Frequenz</name>
      <definition>Centre frequency of the octave band that is of interest.</definition>
    </property>

    <property id="InsertionLoss" role="dynamic" unit="dB">
      <name>Insertion loss</name><name lang="de">Einfügungsdämpfung</name>
      <definition>By how much it lowers the sound power in an octave band.</definition>
      <parameter property="Frequency"/>
    </property>

    <mapping model="IFC">
      <target class="IfcDuctSilencer" kind="NOTDEFINED"/>
      <set name="Pset_DuctSilencerTypeCommon">
        <entry name="Shape" type="PEnum_DuctSilencerShape" property="Shape" versions="IFC2X3"/>
        <entry name="HydraulicDiameter" type="IfcLengthMeasure" property="HydraulicDiameter"/>
        <entry name="Length" type="IfcLengthMeasure" property="Length" versions="IFC2X3 IFC4"/>
        <entry name="Length" type="IfcPositiveLengthMeasure" property="Length" versions="IFC4X3"/>
        <entry name="Weight" type="IfcMassMeasure" property="Mass"/>
        <entry name="AirFlowrateRange" type="IfcVolumetricFlowRateMeasure" property="VolumeFlowRange" versions="IFC2X3 IFC4"/>
        <entry name="AirFlowRateRange" type="IfcVolumetricFlowRateMeasure" property="VolumeFlowRange" versions="IFC4X3"/>
        <entry name="WorkingPressureRange" type="IfcPressureMeasure" property="PressureRange"/>
        <entry name="TemperatureRange" type="IfcThermodynamicTemperatureMeasure" property="TemperatureRange"/>
      </set>
    </mapping>
  </class>

  <class id="SplitterSilencer" isA="Silencer">
    <name>Splitter silencer</name><name lang="de">Kulissenschalldämpfer</name>
    <definition>A rectangular silencer in which the air passes between absorbing splitters.</definition>

    <property id="SplitterThickness" role="selection" type="Dimension">
      <name>Splitter thickness</name><name lang="de">Kulissendicke</name>
      <definition>Thickness of each splitter.</definition>
    </property>
    <property id="Splitters" role="selection" type="integer" min="1">
      <name>Splitters</name><name lang="de">Kulissenanzahl</name>
      <definition>Number of splitters side by side.</definition>
    </property>

    <property id="AirwayWidth" type="Dimension">
      <name>Airway width</name><name lang="de">Spaltbreite</name>
      <definition>Clear distance between two splitters.</definition>
    </property>

    <mapping model="IFC">
      <target class="IfcDuctSilencer" kind="RECTANGULAR"/>
    </mapping>
  </class>
</dictionary>
