<?xml version="1.0" encoding="UTF-8"?>
<dictionary xmlns="urn:plenum:iso16757" format="1" id="plenum" version="1" date="2026-12-21" supplier="Plenum">
  <import file="heat-generators.xml"/>

  <class id="Boiler" isA="HeatGenerator">
    <name>Boiler</name><name lang="de">Heizkessel</name>
    <definition>Heats water by burning a fuel, or with a heating element.</definition>

    <property id="Fuel" role="selection">
      <name>Fuel</name><name lang="de">Brennstoff</name>
      <definition>What it takes its energy from.</definition>
      <code value="gas"><name>Natural gas</name><name lang="de">Erdgas</name></code>
      <code value="propane"><name>Liquid gas</name><name lang="de">Flüssiggas</name></code>
      <code value="oil"><name>Heating oil</name><name lang="de">Heizöl</name></code>
      <code value="wood"><name>Logs</name><name lang="de">Scheitholz</name></code>
      <code value="wood_pellet"><name>Wood pellets</name><name lang="de">Holzpellets</name></code>
      <code value="wood_chip"><name>Wood chips</name><name lang="de">Hackschnitzel</name></code>
      <code value="coal"><name>Coal</name><name lang="de">Kohle</name></code>
      <code value="electricity"><name>Electricity</name><name lang="de">Strom</name></code>
    </property>

    <property id="NominalHeatInput" type="Power" min="0">
      <name>Nominal heat input</name><name lang="de">Nennwärmebelastung</name>
      <definition>Power of the fuel at full load, by its net calorific value.</definition>
    </property>
    <property id="Modulation">
      <name>Modulation</name><name lang="de">Brennerbetrieb</name>
      <definition>How the burner follows the load.</definition>
      <code value="fixed"><name>One stage</name><name lang="de">Einstufig</name></code>
      <code value="twostep"><name>Two stages</name><name lang="de">Zweistufig</name></code>
      <code value="modulating"><name>Modulating</name><name lang="de">Modulierend</name></code>
    </property>
    <property id="StandbyLoss" unit="%" min="0" max="100">
      <name>Standby loss</name><name lang="de">Bereitschaftsverlust</name>
      <definition>Heat that it loses while it is kept warm, as a share of the nominal heat input.</definition>
    </property>
    <property id="FlueDiameter" type="Dimension">
      <name>Flue diameter</name><name lang="de">Abgasanschluss</name>
      <definition>Nominal diameter of the flue connection.</definition>
    </property>

    <property id="HeatOutput" role="dynamic" type="Power">
      <name>Heat output</name><name lang="de">Wärmeleistung</name>
      <definition>Heat that it gives to the water.</definition>
      <parameter property="SupplyTemperature"/>
      <parameter property="ReturnTemperature"/>
      <parameter property="Load"/>
    </property>
    <property id="Efficiency" role="dynamic" unit="%">
      <name>Efficiency</name><name lang="de">Wirkungsgrad</name>
      <definition>Heat output as a share of the heat input. By the net calorific value, so a condensing boiler can pass 100.</definition>
      <parameter property="SupplyTemperature"/>
      <parameter property="ReturnTemperature"/>
      <parameter property="Load"/>
    </property>
    <property id="MassFlow" role="dynamic" type="MassFlowRate">
      <name>Mass flow</name><name lang="de">Massenstrom</name>
      <definition>Water that must pass through it to carry the heat output away.</definition>
      <parameter property="SupplyTemperature"/>
      <parameter property="ReturnTemperature"/>
      <parameter property="Load"/>
    </property>

    <mapping model="IFC">
      <target class="IfcBoiler" kind="WATER"/>
      <set name="Pset_BoilerTypeCommon">
        <entry name="EnergySource" type="PEnum_EnergySource" property="Fuel" versions="IFC4 IFC4X3"/>
        <entry name="OperatingMode" type="PEnum_BoilerOperatingMode" property="Modulation"/>
        <entry name="NominalEnergyConsumption" type="IfcPowerMeasure" property="NominalHeatInput"/>
        <entry name="OutletTemperatureRange" type="IfcThermodynamicTemperatureMeasure" property="SupplyTemperatureRange"/>
        <entry name="PressureRating" type="IfcPressureMeasure" property="PressureRating"/>
        <entry name="Weight" type="IfcMassMeasure" property="Mass" versions="IFC2X3"/>
      </set>
    </mapping>
  </class>
</dictionary>
