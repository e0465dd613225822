<?xml version="1.0" encoding="UTF-8"?>
<dictionary xmlns="urn:plenum:iso16757" format="1" id="plenum" version="1" date="2026-12-21" supplier="Plenum">
  <import file="heat-generators.xml"/>

  <class id="HeatPump" isA="HeatGenerator">
    <name>Heat pump</name><name lang="de">Wärmepumpe</name>
    <definition>Heats water with heat that it takes from air, ground or water.</definition>

    <!-- With Type, these are the properties of the heat pump's selection tree in ISO 16757-1. -->
    <property id="Use" role="selection">
      <name>Use</name><name lang="de">Verwendung</name>
      <definition>What it serves: heating, hot water, cooling.</definition>
    </property>
    <property id="HeatSource" role="selection">
      <name>Heat source</name><name lang="de">Wärmequelle</name>
      <definition>Where it takes its heat from.</definition>
    </property>
    <property id="OperatingMode" role="selection">
      <name>Operating mode</name><name lang="de">Betriebsweise</name>
      <definition>Whether it heats the building alone.</definition>
      <code value="monovalent"><name>Alone</name><name lang="de">Monovalent</name></code>
      <code value="monoenergetic"><name>With an electric heater</name><name lang="de">Monoenergetisch</name></code>
      <code value="bivalent"><name>With a second generator</name><name lang="de">Bivalent</name></code>
    </property>
    <property id="ExtraHeatGenerator" role="selection">
      <name>Extra heat generator</name><name lang="de">Zusatzwärmeerzeuger</name>
      <definition>What helps it on the coldest days.</definition>
    </property>
    <property id="Construction" role="selection">
      <name>Construction</name><name lang="de">Bauweise</name>
      <definition>Whether it is one unit or several.</definition>
    </property>
    <property id="InstallationPlace" role="selection">
      <name>Place of installation</name><name lang="de">Aufstellungsort</name>
      <definition>Where it stands.</definition>
    </property>
    <property id="DriveEnergy" role="selection">
      <name>Drive energy</name><name lang="de">Antriebsenergie</name>
      <definition>What drives it.</definition>
    </property>
    <property id="WorkingPrinciple" role="selection">
      <name>Working principle</name><name lang="de">Wirkprinzip</name>
      <definition>How it raises the temperature, such as by compression.</definition>
    </property>

    <property id="Refrigerant">
      <name>Refrigerant</name><name lang="de">Kältemittel</name>
      <definition>Designation of the refrigerant, such as R290.</definition>
    </property>
    <property id="RefrigerantMass" unit="kg" min="0">
      <name>Refrigerant charge</name><name lang="de">Kältemittelfüllmenge</name>
      <definition>Mass of the refrigerant in it.</definition>
    </property>
    <property id="SCOP" type="real" min="0">
      <name>Seasonal COP</name><name lang="de">Saisonale Leistungszahl</name>
      <definition>Heat given in a year over the electricity taken, for an average climate and a supply of 35 °C.</definition>
    </property>

    <property id="SourceTemperature" role="bss" type="Temperature">
      <name>Source temperature</name><name lang="de">Quellentemperatur</name>
      <definition>Temperature of the air, brine or water as it enters from the heat source.</definition>
    </property>

    <property id="HeatOutput" role="dynamic" type="Power">
      <name>Heat output</name><name lang="de">Heizleistung</name>
      <definition>Heat that it gives to the water.</definition>
      <parameter property="SourceTemperature"/>
      <parameter property="SupplyTemperature"/>
      <parameter property="Load"/>
    </property>
    <property id="ElectricalPower" role="dynamic" type="Power">
      <name>Electrical power</name><name lang="de">Elektrische Leistungsaufnahme</name>
      <definition>Power that it draws from the mains.</definition>
      <parameter property="SourceTemperature"/>
      <parameter property="SupplyTemperature"/>
      <parameter property="Load"/>
    </property>
    <property id="COP" role="dynamic" type="real" min="0">
      <name>Coefficient of performance</name><name lang="de">Leistungszahl</name>
      <definition>Heat output over electrical power.</definition>
      <parameter property="SourceTemperature"/>
      <parameter property="SupplyTemperature"/>
      <parameter property="Load"/>
    </property>

    <!-- No version of IFC has a class or a predefined type for heat pumps. -->
    <mapping model="IFC">
      <target class="IfcUnitaryEquipment" kind="USERDEFINED"/>
    </mapping>
  </class>
</dictionary>
