<?xml version="1.0" encoding="UTF-8"?>
<dictionary xmlns="urn:plenum:iso16757" format="1" id="plenum" version="1" date="2026-12-21" supplier="Plenum">
  <import file="air.xml"/>

  <class id="Layer">
    <name>Layer</name><name lang="de">Schicht</name>
    <definition>A block: one layer of a wall.</definition>

    <property id="Material">
      <name>Material</name><name lang="de">Werkstoff</name>
      <definition>What the layer is made of.</definition>
    </property>
    <property id="Thickness" type="Dimension">
      <name>Thickness</name><name lang="de">Dicke</name>
      <definition>Thickness of the layer.</definition>
    </property>
    <property id="Density" unit="kg/m3" min="0">
      <name>Density</name><name lang="de">Rohdichte</name>
      <definition>Mass of a volume of the material.</definition>
    </property>
    <property id="Conductivity" unit="W/(m K)" min="0">
      <name>Thermal conductivity</name><name lang="de">Wärmeleitfähigkeit</name>
      <definition>Thermal conductivity of the material.</definition>
    </property>
  </class>

  <class id="Ductwork" isA="DuctComponent">
    <name>Ductwork</name><name lang="de">Luftleitung</name>
    <definition>Straight ducts and their fittings.</definition>

    <property id="Part" role="class-selector" applicable="false">
      <name>Part</name><name lang="de">Bauteil</name>
      <definition>Which part of a run it is.</definition>
      <code value="straight"><name>Straight duct</name><name lang="de">Gerade Leitung</name></code>
      <code value="bend"><name>Bend</name><name lang="de">Bogen</name></code>
      <code value="tee"><name>Tee</name><name lang="de">T-Stück</name></code>
      <code value="transition"><name>Transition</name><name lang="de">Übergang</name></code>
    </property>

    <property id="Layers" block="Layer" collection="list" least="1">
      <name>Layers</name><name lang="de">Schichten</name>
      <definition>The layers of the wall, from the inside out.</definition>
    </property>
    <property id="SheetThickness" type="Dimension">
      <name>Sheet thickness</name><name lang="de">Blechdicke</name>
      <definition>Thickness of the sheet metal that carries the air.</definition>
    </property>
    <property id="ThermalTransmittance" unit="W/(m2 K)" min="0">
      <name>Thermal transmittance</name><name lang="de">Wärmedurchgangskoeffizient</name>
      <definition>Heat that passes through the wall, for each unit of area and of difference in temperature.</definition>
      <detail kind="symbol">U</detail>
    </property>
  </class>

  <class id="Duct" isA="Ductwork">
    <name>Straight duct</name><name lang="de">Gerade Luftleitung</name>
    <definition>A rigid, straight length of duct.</definition>
    <selector property="Part" value="straight"/>

    <mapping model="IFC">
      <target class="IfcDuctSegment" kind="RIGIDSEGMENT"/>
      <set name="Pset_DuctSegmentTypeCommon">
        <entry name="Shape" type="PEnum_DuctSegmentShape" property="Shape" versions="IFC2X3 IFC4"/>
        <entry name="CrossSectionShape" type="PEnum_DuctSegmentShape" property="Shape" versions="IFC4X3"/>
        <entry name="NominalDiameterOrWidth" type="IfcPositiveLengthMeasure" property="Diameter" versions="IFC4 IFC4X3"/>
        <entry name="NominalDiameterOrWidth" type="IfcPositiveLengthMeasure" property="Width" versions="IFC4 IFC4X3"/>
        <entry name="NominalHeight" type="IfcPositiveLengthMeasure" property="Height" versions="IFC4 IFC4X3"/>
        <entry name="Length" type="IfcPositiveLengthMeasure" property="Length" versions="IFC2X3"/>
        <entry name="MaterialThickness" type="IfcPositiveLengthMeasure" property="SheetThickness" versions="IFC2X3"/>
        <entry name="PressureRange" type="IfcPressureMeasure" property="PressureRange"/>
        <entry name="TemperatureRange" type="IfcThermodynamicTemperatureMeasure" property="TemperatureRange"/>
      </set>
    </mapping>
  </class>

  <class id="DuctFitting" isA="Ductwork">
    <name>Duct fitting</name><name lang="de">Formstück</name>
    <definition>Changes the direction or the size of a duct, or joins several.</definition>

    <mapping model="IFC">
      <target class="IfcDuctFitting" kind="NOTDEFINED"/>
      <set name="Pset_DuctFittingTypeCommon">
        <entry name="MaterialThickness" type="IfcPositiveLengthMeasure" property="SheetThickness" versions="IFC2X3"/>
        <entry name="PressureRange" type="IfcPressureMeasure" property="PressureRange"/>
        <entry name="TemperatureRange" type="IfcThermodynamicTemperatureMeasure" property="TemperatureRange"/>
      </set>
    </mapping>
  </class>

  <class id="DuctBend" isA="DuctFitting">
    <name>Bend</name><name lang="de">Bogen</name>
    <definition>Changes the direction of a duct.</definition>
    <selector property="Part" value="bend"/>

    <property id="Angle" role="selection" unit="deg" min="0" max="180">
      <name>Angle</name><name lang="de">Winkel</name>
      <definition>Angle through which the air turns.</definition>
    </property>
    <property id="Radius" type="Dimension">
      <name>Radius</name><name lang="de">Radius</name>
      <definition>Radius of the centre line.</definition>
    </property>

    <mapping model="IFC">
      <target class="IfcDuctFitting" kind="BEND"/>
    </mapping>
  </class>

  <class id="DuctTee" isA="DuctFitting">
    <name>Tee</name><name lang="de">T-Stück</name>
    <definition>Leads a branch off a duct. Its pressure loss is that of the straight passage.</definition>
    <selector property="Part" value="tee"/>

    <property id="BranchDiameter" role="selection" type="Dimension">
      <name>Branch diameter</name><name lang="de">Abzweigdurchmesser</name>
      <definition>Nominal diameter of the branch.</definition>
    </property>

    <mapping model="IFC">
      <target class="IfcDuctFitting" kind="JUNCTION"/>
    </mapping>
  </class>

  <class id="DuctTransition" isA="DuctFitting">
    <name>Transition</name><name lang="de">Übergang</name>
    <definition>Changes the size or the shape of a duct.</definition>
    <selector property="Part" value="transition"/>

    <property id="OutletDiameter" role="selection" type="Dimension">
      <name>Outlet diameter</name><name lang="de">Austrittsdurchmesser</name>
      <definition>Nominal diameter of a round outlet.</definition>
    </property>

    <mapping model="IFC">
      <target class="IfcDuctFitting" kind="TRANSITION"/>
    </mapping>
  </class>
</dictionary>
