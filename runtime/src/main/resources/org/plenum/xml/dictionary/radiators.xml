<?xml version="1.0" encoding="UTF-8"?>
<dictionary xmlns="urn:plenum:iso16757" format="1" id="plenum" version="1" date="2026-12-21" supplier="Plenum">
  <import file="common.xml"/>

  <class id="Radiator" isA="Product" categories="Heating">
    <name>Radiator</name><name lang="de">Heizkörper</name>
    <definition>Gives the heat of water to a room, by radiation and free convection.</definition>
    <applies properties="Type Height Length Connection Colour Depth Kv ColourValue ConnectionSize WaterContent"/>

    <property id="NominalOutput" type="Power" min="0">
      <name>Nominal output</name><name lang="de">Norm-Wärmeleistung</name>
      <definition>Heat output at 75 °C supply, 65 °C return and 20 °C in the room.</definition>
    </property>
    <property id="Exponent" type="real" min="1" max="2">
      <name>Radiator exponent</name><name lang="de">Heizkörperexponent</name>
      <definition>Power of the excess temperature with which the heat output grows.</definition>
      <detail kind="symbol">n</detail>
    </property>

    <property id="HeatOutput" role="dynamic" type="Power">
      <name>Heat output</name><name lang="de">Wärmeleistung</name>
      <definition>Heat that it gives to the room.</definition>
      <parameter property="SupplyTemperature"/>
      <parameter property="ReturnTemperature"/>
      <parameter property="RoomTemperature"/>
    </property>
    <property id="MassFlow" role="dynamic" type="MassFlowRate">
      <name>Mass flow</name><name lang="de">Massenstrom</name>
      <definition>Water that must pass through it to give the heat output.</definition>
      <parameter property="SupplyTemperature"/>
      <parameter property="ReturnTemperature"/>
      <parameter property="RoomTemperature"/>
    </property>
    <property id="PressureLoss" role="dynamic" type="Pressure">
      <name>Pressure loss</name><name lang="de">Druckverlust</name>
      <definition>Fall in pressure from supply to return, without a valve.</definition>
      <parameter property="SupplyTemperature"/>
      <parameter property="ReturnTemperature"/>
      <parameter property="RoomTemperature"/>
    </property>

    <mapping model="IFC" system="HEATING">
      <target class="IfcSpaceHeater" kind="RADIATOR" versions="IFC4 IFC4X3"/>
      <target class="IfcSpaceHeater" kind="NOTDEFINED" versions="IFC2X3"/>
      <set name="Pset_SpaceHeaterTypeCommon">
        <entry name="OutputCapacity" type="IfcPowerMeasure" property="NominalOutput"/>
        <entry name="BodyMass" type="IfcMassMeasure" property="Mass"/>
        <entry name="HeatingSource" type="PEnum_HeatingSource" constant="HOTWATER" versions="IFC2X3"/>
        <entry name="HeatTransferMedium" type="PEnum_HeatTransferMedium" constant="WATER" versions="IFC4 IFC4X3"/>
      </set>
      <set name="Pset_SpaceHeaterTypeHydronic" versions="IFC2X3">
        <entry name="WaterContent" type="IfcMassMeasure" property="WaterContent"/>
      </set>
      <set name="Pset_SpaceHeaterTypeRadiator" versions="IFC4 IFC4X3">
        <entry name="WaterContent" type="IfcMassMeasure" property="WaterContent"/>
      </set>
    </mapping>
  </class>

  <class id="PanelRadiator" isA="Radiator">
    <name>Panel radiator</name><name lang="de">Flachheizkörper</name>
    <definition>A radiator of flat steel panels, with or without convector fins.</definition>

    <property id="OutputPerMetre" unit="W/m" min="0">
      <name>Nominal output per metre</name><name lang="de">Norm-Wärmeleistung je Meter</name>
      <definition>Nominal output of one metre of length.</definition>
    </property>
    <property id="Panels" type="integer" min="1">
      <name>Panels</name><name lang="de">Platten</name>
      <definition>Number of panels through which water flows.</definition>
    </property>

    <mapping model="IFC">
      <target class="IfcSpaceHeater" kind="RADIATOR" versions="IFC4 IFC4X3"/>
      <target class="IfcSpaceHeater" kind="PANELRADIATOR" versions="IFC2X3"/>
      <set name="Pset_SpaceHeaterTypeCommon">
        <entry name="PlacementType" type="PEnum_SpaceHeaterPlacementType" constant="WALL" versions="IFC4"/>
        <entry name="SpaceHeaterPlacement" type="PEnum_SpaceHeaterPlacementType" constant="WALL" versions="IFC4X3"/>
        <entry name="NumberOfPanels" type="IfcInteger" property="Panels" versions="IFC4"/>
        <entry name="NumberOfPanels" type="IfcCountMeasure" property="Panels" versions="IFC4X3"/>
      </set>
      <set name="Pset_SpaceHeaterTypeRadiator" versions="IFC4 IFC4X3">
        <entry name="RadiatorType" type="PEnum_SpaceHeaterRadiatorType" constant="PANEL"/>
      </set>
    </mapping>
  </class>
</dictionary>
