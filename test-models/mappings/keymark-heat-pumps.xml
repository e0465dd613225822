<?xml version="1.0" encoding="UTF-8"?>
<!-- Heat Pump Keymark certificates, as Forschungszentrum Jülich collected them for hplib
     (https://github.com/FZJ-IEK3-VSA/hplib, output/database_reduced.csv, CC BY 4.0).
     The table gives no units. Those here, and the reading of its columns as the test points of EN 14825, are inferred. -->
<catalogue xmlns="urn:plenum:iso16757" format="1" id="keymark-heat-pumps" version="1" date="2026-12-21">
  <name>Heat Pump Keymark</name>
  <manufacturer name="Various (Heat Pump Keymark)"/>

  <class id="KeymarkHeatPump" isA="HeatPump">
    <name>Heat pump</name>
    <property id="Maker" role="selection"><name>Holder of the certificate</name></property>
    <property id="Subtype" role="selection"><name>Certified subtype</name></property>
    <property id="Model" role="selection"><name>Model</name></property>
    <property id="Refrigerant" role="selection"><name>Refrigerant</name></property>
    <property id="Variant" role="selection" type="integer"><name>Variant of a model that is listed with different figures</name></property>

    <property id="CertifiedOn"><name>Date of the certificate</name></property>
    <property id="NominalOutput55" type="Power"><name>Rated output, 55 °C application</name></property>
    <property id="SeasonalEfficiency35" unit="%"><name>Seasonal space heating efficiency, 35 °C application</name></property>
    <property id="SeasonalEfficiency55" unit="%"><name>Seasonal space heating efficiency, 55 °C application</name></property>
    <property id="OutputAtMinus7_35" type="Power"><name>Output at -7 °C outdoors, 35 °C application</name></property>
    <property id="OutputAtMinus7_55" type="Power"><name>Output at -7 °C outdoors, 55 °C application</name></property>
    <property id="COPAtMinus7_35" type="real"><name>COP at -7 °C outdoors, 35 °C application</name></property>
    <property id="COPAtMinus7_55" type="real"><name>COP at -7 °C outdoors, 55 °C application</name></property>
    <property id="BivalentTemperature" type="Temperature"><name>Bivalent temperature</name></property>
    <property id="OperatingLimit" type="Temperature"><name>Lowest outdoor temperature declared</name></property>
    <property id="IndoorSoundPower" type="SoundLevel"><name>Sound power level indoors</name></property>
    <property id="StandbyPower" type="Power"><name>Power in standby</name></property>
    <property id="CoolingLoad" type="Power"><name>Design cooling load</name></property>
    <property id="SEER" type="real"><name>Seasonal energy efficiency ratio</name></property>

    <!-- The certificates follow a heating season: in milder weather the load and the water's temperature fall.
         So their points are no curve at full load, and get properties of their own. -->
    <property id="OutdoorTemperature" role="bss" type="Temperature"><name>Outdoor temperature</name></property>
    <property id="DesignSupplyTemperature" role="bss" type="Temperature"><name>Supply temperature on the coldest day</name></property>
    <property id="DeclaredOutput" role="dynamic" type="Power">
      <name>Declared output</name>
      <parameter property="OutdoorTemperature"/>
      <parameter property="DesignSupplyTemperature"/>
    </property>
    <property id="DeclaredCOP" role="dynamic" type="real">
      <name>Declared COP</name>
      <parameter property="OutdoorTemperature"/>
      <parameter property="DesignSupplyTemperature"/>
    </property>
  </class>

  <series id="Keymark" class="KeymarkHeatPump">
    <productName>{Maker} {Model}</productName>

    <fromTable blank="-" variants="Variant">
      <select column="manufacturers" property="Maker">
        <select column="models" property="Subtype">
          <select column="titel" property="Model"/>
        </select>
      </select>
      <select column="types" property="HeatSource"/>
      <select column="refrigerants" property="Refrigerant"/>
      <static column="dates" property="CertifiedOn"/>
      <static column="mass_of_refrigerants" property="RefrigerantMass"/>
      <static column="p_rated_l" property="NominalOutput" unit="kW"/>
      <static column="p_rated_h" property="NominalOutput55" unit="kW"/>
      <static column="scop_l" property="SCOP"/>
      <static column="eta_l" property="SeasonalEfficiency35" unit="%"/>
      <static column="eta_h" property="SeasonalEfficiency55" unit="%"/>
      <static column="p_th_minus7_l" property="OutputAtMinus7_35" unit="kW"/>
      <static column="p_th_minus7_h" property="OutputAtMinus7_55" unit="kW"/>
      <static column="cop_minus7_l" property="COPAtMinus7_35"/>
      <static column="cop_minus7_h" property="COPAtMinus7_55"/>
      <static column="t_biv" property="BivalentTemperature" unit="°C"/>
      <static column="tol" property="OperatingLimit" unit="°C"/>
      <static column="wtols" property="SupplyTemperatureRange.maximum" unit="°C"/>
      <static column="spl_outdoor_l" property="NominalSoundPower" unit="dB(A)" blank="0"/>
      <static column="spl_indoor_l" property="IndoorSoundPower" unit="dB(A)" blank="0 | -99"/>
      <static column="psbs" property="StandbyPower" unit="W"/>
      <static column="p_design_cools_l" property="CoolingLoad" unit="kW"/>
      <static column="seers_l" property="SEER"/>
      <curve property="DeclaredOutput" unit="kW">
        <axis>OutdoorTemperature</axis>
        <axis>DesignSupplyTemperature</axis>
        <point column="p_th_minus7_l" at="-7 | 35"/> <point column="p_th_minus7_h" at="-7 | 55"/>
        <point column="p_th_2_l" at="2 | 35"/> <point column="p_th_2_h" at="2 | 55"/>
        <point column="p_th_7_l" at="7 | 35"/> <point column="p_th_7_h" at="7 | 55"/>
        <point column="p_th_12_l" at="12 | 35"/> <point column="p_th_12_h" at="12 | 55"/>
      </curve>
      <curve property="DeclaredCOP">
        <axis>OutdoorTemperature</axis>
        <axis>DesignSupplyTemperature</axis>
        <point column="cop_minus7_l" at="-7 | 35"/> <point column="cop_minus7_h" at="-7 | 55"/>
        <point column="cop_2_l" at="2 | 35"/> <point column="cop_2_h" at="2 | 55"/>
        <point column="cop_7_l" at="7 | 35"/> <point column="cop_7_h" at="7 | 55"/>
        <point column="cop_12_l" at="12 | 35"/> <point column="cop_12_h" at="12 | 55"/>
      </curve>
    </fromTable>

    <!-- Where outdoor air is the source, the point at -7 °C, which is near full load, also serves the standard
         properties. It can then be ranked beside other catalogues. -->
    <when HeatSource="Outdoor Air/Water | Hybrid Air/Water">
      <values Load="100"/>
      <function property="HeatOutput">
        <parameter property="SourceTemperature" min="-7" max="-7"/>
        <parameter property="SupplyTemperature" min="35" max="55"/>
        <parameter property="Load" min="100"/>
        <formula>OutputAtMinus7_35 + (OutputAtMinus7_55 - OutputAtMinus7_35) * (SupplyTemperature - 35) / 20</formula>
      </function>
      <function property="COP">
        <parameter property="SourceTemperature" min="-7" max="-7"/>
        <parameter property="SupplyTemperature" min="35" max="55"/>
        <parameter property="Load" min="100"/>
        <formula>COPAtMinus7_35 + (COPAtMinus7_55 - COPAtMinus7_35) * (SupplyTemperature - 35) / 20</formula>
      </function>
      <function property="ElectricalPower"><formula>HeatOutput / COP</formula></function>
    </when>

    <description>The table has no dimensions, so the shape is a placeholder.</description>
    <geometry colour="#D9DADB">
      <mounting on="floor"/>
      <box x="-500" dx="1000" dy="500" dz="1000"/>
    </geometry>
  </series>
</catalogue>
