<?xml version="1.0" encoding="UTF-8"?>
<dictionary xmlns="urn:plenum:iso16757" format="1" id="plenum" version="1" date="2026-12-21" supplier="Plenum">
  <import file="flow-machines.xml"/>

  <class id="Fan" isA="FlowMachine" categories="Ventilation">
    <name>Fan</name><name lang="de">Ventilator</name>
    <definition>Moves air through ducts.</definition>

    <property id="Drive" role="selection">
      <name>Drive</name><name lang="de">Antrieb</name>
      <definition>How the motor turns the impeller.</definition>
      <code value="directdrive"><name>Direct drive</name><name lang="de">Direktantrieb</name></code>
      <code value="beltdrive"><name>Belt drive</name><name lang="de">Riemenantrieb</name></code>
      <code value="coupling"><name>Coupling</name><name lang="de">Kupplung</name></code>
    </property>

    <property id="ImpellerDiameter" type="Dimension">
      <name>Impeller diameter</name><name lang="de">Laufraddurchmesser</name>
      <definition>Outer diameter of the impeller.</definition>
    </property>
    <property id="NominalVolumeFlow" type="Flow">
      <name>Nominal volume flow</name><name lang="de">Nennvolumenstrom</name>
      <definition>Flow at the best efficiency and nominal speed.</definition>
    </property>
    <property id="MotorPower" type="Power" min="0">
      <name>Motor power</name><name lang="de">Motornennleistung</name>
      <definition>Rated power at the shaft of the motor.</definition>
    </property>
    <property id="DriveEfficiency" unit="%" min="1" max="100">
      <name>Drive efficiency</name><name lang="de">Antriebswirkungsgrad</name>
      <definition>Shaft power as a share of the electrical power: motor, converter and belt together.</definition>
    </property>

    <property id="ShaftPower" role="dynamic" type="Power">
      <name>Shaft power</name><name lang="de">Wellenleistung</name>
      <definition>Power that the impeller takes.</definition>
      <parameter property="VolumeFlow"/>
      <parameter property="Speed" min="1"/>
    </property>
    <property id="SpecificFanPower" role="dynamic" unit="W/(m3/s)" otherUnits="W/(l/s)">
      <name>Specific fan power</name><name lang="de">Spezifische Ventilatorleistung</name>
      <definition>Electrical power for each unit of volume flow.</definition>
      <detail kind="short-name">SFP</detail>
      <parameter property="VolumeFlow"/>
      <parameter property="Speed" min="1"/>
    </property>

    <mapping model="IFC" system="VENTILATION">
      <target class="IfcFan" kind="NOTDEFINED"/>
      <set name="Pset_FanTypeCommon">
        <entry name="MotorDriveType" type="PEnum_FanMotorConnectionType" property="Drive"/>
        <entry name="NominalAirFlowRate" type="IfcVolumetricFlowRateMeasure" property="NominalVolumeFlow"/>
        <entry name="NominalRotationSpeed" type="IfcRotationalFrequencyMeasure" property="NominalSpeed"/>
        <entry name="NominalPowerRate" type="IfcPowerMeasure" property="MotorPower"/>
        <entry name="OperationTemperatureRange" type="IfcThermodynamicTemperatureMeasure" property="TemperatureRange"/>
        <entry name="Weight" type="IfcMassMeasure" property="Mass" versions="IFC2X3"/>
      </set>
    </mapping>
  </class>

  <class id="BackwardCurvedFan" isA="Fan">
    <name>Backward-curved fan</name><name lang="de">Radialventilator, rückwärts gekrümmt</name>
    <definition>A centrifugal fan with backward-inclined or backward-curved blades.</definition>

    <property id="Discharge" role="selection">
      <name>Discharge</name><name lang="de">Ausblasstellung</name>
      <definition>Where the air leaves the housing.</definition>
      <code value="tophorizontal"><name>At the top, horizontal</name><name lang="de">Oben, waagerecht</name></code>
      <code value="bottomhorizontal"><name>At the bottom, horizontal</name><name lang="de">Unten, waagerecht</name></code>
      <code value="upblast"><name>Upwards</name><name lang="de">Nach oben</name></code>
      <code value="downblast"><name>Downwards</name><name lang="de">Nach unten</name></code>
    </property>

    <mapping model="IFC">
      <target class="IfcFan" kind="CENTRIFUGALBACKWARDINCLINEDCURVED"/>
      <!-- IFC4 ties this set to the predefined type CENTRIFUGAL, which it does not have. -->
      <set name="Pset_FanCentrifugal" versions="IFC4X3">
        <entry name="DischargePosition" type="PEnum_CentrifugalFanDischargePosition" property="Discharge"/>
      </set>
    </mapping>
  </class>
</dictionary>
