<?xml version="1.0" encoding="UTF-8"?>
<dictionary xmlns="urn:plenum:iso16757" format="1" id="plenum" version="1" date="2026-12-21" supplier="Plenum">
  <import file="common.xml"/>

  <class id="HeatGenerator" isA="Product" categories="Heating">
    <name>Heat generator</name><name lang="de">Wärmeerzeuger</name>
    <definition>Heats the water of a heating system.</definition>
    <applies properties="Type Size Width Height Depth ConnectionSize WaterContent PressureRating"/>

    <property id="NominalOutput" type="Power" min="0">
      <name>Nominal output</name><name lang="de">Nennwärmeleistung</name>
      <definition>Heat output at full load, at the maker's rating point.</definition>
    </property>
    <property id="MinimumOutput" type="Power" min="0">
      <name>Minimum output</name><name lang="de">Kleinste Wärmeleistung</name>
      <definition>Heat output at the lowest steady load, at the maker's rating point.</definition>
    </property>
    <property id="SupplyTemperatureRange" type="Temperature" levels="minimum maximum">
      <name>Supply temperature range</name><name lang="de">Vorlauftemperaturbereich</name>
      <definition>Lowest and highest supply temperature that it can give.</definition>
    </property>
    <property id="NominalElectricalPower" type="Power" min="0">
      <name>Nominal electrical power</name><name lang="de">Elektrische Nennleistung</name>
      <definition>Greatest power that it draws from the mains.</definition>
    </property>
    <property id="VoltageRange" unit="V" min="0" levels="minimum maximum">
      <name>Voltage range</name><name lang="de">Spannungsbereich</name>
      <definition>Lowest and highest permitted voltage of the mains.</definition>
    </property>
    <property id="NominalSoundPower" type="SoundLevel">
      <name>Nominal sound power level</name><name lang="de">Nenn-Schallleistungspegel</name>
      <definition>A-weighted sound power at the maker's rating point.</definition>
    </property>

    <property id="Load" role="controlling" unit="%" min="0" max="100">
      <name>Load</name><name lang="de">Last</name>
      <definition>Share of the full load at which it runs. A catalogue presets it to 100.</definition>
    </property>

    <mapping model="IFC" system="HEATING">
      <set name="Pset_ElectricalDeviceCommon">
        <entry name="NominalVoltage" type="IfcElectricVoltageMeasure" property="VoltageRange" versions="IFC2X3"/>
        <entry name="RatedVoltage" type="IfcElectricVoltageMeasure" property="VoltageRange" versions="IFC4 IFC4X3"/>
        <entry name="ElectricalDeviceNominalPower" type="IfcPowerMeasure" property="NominalElectricalPower" versions="IFC2X3"/>
        <entry name="NominalPowerConsumption" type="IfcPowerMeasure" property="NominalElectricalPower" versions="IFC4X3"/>
      </set>
    </mapping>
  </class>
</dictionary>
