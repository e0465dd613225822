<?xml version="1.0" encoding="UTF-8"?>
<!-- What the fictional maker of ducts.xml and silencers.xml adds to the built-in dictionary. -->
<dictionary xmlns="urn:plenum:iso16757" format="1" id="example-air" version="2" date="2026-12-21" supplier="Example Air">
  <type id="Joint">
    <code value="plain"><name>Plain end</name><name lang="de">Glattes Ende</name></code>
    <code value="flange20"><name>Flange 20 mm</name><name lang="de">Flansch 20 mm</name></code>
    <code value="flange30"><name>Flange 30 mm</name><name lang="de">Flansch 30 mm</name></code>
    <code value="angle"><name>Angle frame</name><name lang="de">Winkelrahmen</name></code>
  </type>

  <!-- No product is of this class. Ducts and silencers have other superclasses, and take these properties by case-of. -->
  <class id="SheetMetalPart">
    <name>Sheet metal part</name><name lang="de">Blechteil</name>
    <definition>Something that is folded or wound from sheet metal.</definition>

    <property id="Material" role="selection">
      <name>Material</name><name lang="de">Werkstoff</name>
      <definition>The metal of the sheet.</definition>
      <code value="galvanised"><name>Galvanised steel</name><name lang="de">Verzinkter Stahl</name></code>
      <code value="stainless"><name>Stainless steel</name><name lang="de">Edelstahl</name></code>
      <code value="aluminium"><name>Aluminium</name><name lang="de">Aluminium</name></code>
    </property>
    <property id="Tightness" role="selection" version="2" definedOn="2025-03-01" versionOn="2026-12-21">
      <name>Tightness class</name><name lang="de">Dichtheitsklasse</name>
      <definition>How little air leaks through its seams and joints: D is the tightest.</definition>
      <code value="B"><name>Class B</name><name lang="de">Klasse B</name></code>
      <code value="C"><name>Class C</name><name lang="de">Klasse C</name></code>
      <code value="D"><name>Class D</name><name lang="de">Klasse D</name></code>
    </property>
  </class>

  <class id="InsulatedDuct" isA="Duct">
    <name>Duct, bare or insulated</name><name lang="de">Luftleitung, blank oder gedämmt</name>
    <definition>A straight duct that can be had with its insulation.</definition>
    <caseOf class="SheetMetalPart" properties="Material Tightness"/>

    <property id="Insulation" role="selection" type="Dimension">
      <name>Insulation</name><name lang="de">Dämmung</name>
      <definition>Thickness of the mineral wool around it; 0 for none.</definition>
    </property>
  </class>

  <class id="MadeToMeasureSilencer" isA="SplitterSilencer">
    <name>Made-to-measure silencer</name><name lang="de">Schalldämpfer nach Maß</name>
    <definition>A splitter silencer that is built to order.</definition>
    <caseOf class="SheetMetalPart" properties="Material Tightness"/>
    <applies properties="Colour ColourValue"/>

    <property id="Sheet" role="selection" type="Dimension">
      <name>Sheet thickness</name><name lang="de">Blechdicke</name>
      <definition>Thickness of the casing.</definition>
    </property>
    <property id="Facing" role="selection">
      <name>Facing</name><name lang="de">Abdeckung</name>
      <definition>What covers the absorber.</definition>
      <code value="fabric"><name>Glass fabric</name><name lang="de">Glasgewebe</name></code>
      <code value="perforated"><name>Perforated sheet</name><name lang="de">Lochblech</name></code>
      <code value="foil"><name>Hygienic foil</name><name lang="de">Hygienefolie</name></code>
    </property>
    <property id="Nose" role="selection">
      <name>Nose</name><name lang="de">Anströmprofil</name>
      <definition>Shape of the edges of the splitters that meet the air.</definition>
      <code value="rounded"><name>Rounded</name><name lang="de">Gerundet</name></code>
      <code value="square"><name>Square</name><name lang="de">Stumpf</name></code>
    </property>
    <property id="InletJoint" role="selection" type="Joint">
      <name>Inlet joint</name><name lang="de">Verbindung am Eintritt</name>
      <definition>How the duct joins at the inlet.</definition>
    </property>
    <property id="OutletJoint" role="selection" type="Joint">
      <name>Outlet joint</name><name lang="de">Verbindung am Austritt</name>
      <definition>How the duct joins at the outlet.</definition>
    </property>
    <property id="InletExtension" role="selection" type="Dimension">
      <name>Inlet extension</name><name lang="de">Verlängerung am Eintritt</name>
      <definition>Length of the empty casing before the splitters.</definition>
    </property>
    <property id="OutletExtension" role="selection" type="Dimension">
      <name>Outlet extension</name><name lang="de">Verlängerung am Austritt</name>
      <definition>Length of the empty casing after the splitters.</definition>
    </property>
    <property id="Door" role="selection">
      <name>Inspection door</name><name lang="de">Revisionsöffnung</name>
      <definition>Where the casing opens for cleaning.</definition>
      <code value="none"><name>None</name><name lang="de">Keine</name></code>
      <code value="inlet"><name>Before the splitters</name><name lang="de">Vor den Kulissen</name></code>
      <code value="outlet"><name>After the splitters</name><name lang="de">Hinter den Kulissen</name></code>
    </property>
    <property id="Finish" role="selection">
      <name>Finish</name><name lang="de">Oberfläche</name>
      <definition>How the outside is treated.</definition>
      <code value="bare"><name>Bare</name><name lang="de">Blank</name></code>
      <code value="coated"><name>Powder-coated</name><name lang="de">Pulverbeschichtet</name></code>
    </property>
  </class>
</dictionary>
