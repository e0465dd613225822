<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional maker, and invented figures. -->
<catalogue xmlns="urn:plenum:iso16757" format="1" id="example-silencers" version="2026.1" date="2026-12-21">
  <name>Splitter silencers</name>
  <name lang="de">Kulissenschalldämpfer</name>
  <manufacturer name="Example Air" gln="9520000200015" url="https://air.example" email="service@air.example" phone="+44 20 7946 0200" street="2 Example Road" postalCode="00002" town="Exampletown" country="Exampleland">
    <warranty parts="2 years" labour="2 years">
      <description>Faults of material and workmanship, from the day of commissioning.</description>
      <description lang="de">Material- und Herstellungsfehler, ab dem Tag der Inbetriebnahme.</description>
    </warranty>
  </manufacturer>
  <import file="dictionaries/example-air.xml" id="example-air" version="2"/>

  <!-- Made to measure: no product is listed, and the rules leave more than 10^16. -->
  <series id="Splitter" class="MadeToMeasureSilencer">
    <name>Splitter silencer</name>
    <name lang="de">Kulissenschalldämpfer</name>

    <selection>
      <choose property="Width" values="200..2400 step 5"/>
      <choose property="SplitterThickness" values="100 | 200 | 300" default="200"/>
      <choose property="Splitters" values="1..12"/>
      <choose property="Height" values="200..1800 step 5"/>
      <choose property="Sheet" values="0.8 | 1 | 1.25 | 1.5" default="1"/>
      <choose property="Length" values="500..3000 step 5"/>
      <choose property="Material" default="galvanised"/>
      <choose property="Finish" default="bare">
        <case values="coated">
          <choose property="Colour" default="RAL 9016" values="RAL 3000 | RAL 5010 | RAL 7016 | RAL 7035 | RAL 9005 | RAL 9016"/>
        </case>
      </choose>
      <choose property="Facing" default="fabric"/>
      <choose property="Nose" default="rounded"/>
      <choose property="Tightness" default="C"/>
      <choose property="InletJoint" default="flange30"/>
      <choose property="OutletJoint" default="flange30"/>
      <choose property="InletExtension" values="0..500 step 10" default="0"/>
      <choose property="OutletExtension" values="0..500 step 10" default="0"/>
      <choose property="Door" default="none"/>
    </selection>

    <rule name="the airways are 50 to 200 mm wide">
      <holds>Width >= Splitters * (SplitterThickness + 50) .AND. Width &lt;= Splitters * (SplitterThickness + 200)</holds>
    </rule>
    <rule name="a casing over 1000 mm wide needs sheet of 1 mm">
      <never Width="1005.." Sheet="0.8"/>
    </rule>
    <rule name="a casing over 1000 mm high needs sheet of 1 mm">
      <never Height="1005.." Sheet="0.8"/>
    </rule>
    <rule name="stainless steel is not coated">
      <never Material="stainless" Finish="coated"/>
    </rule>
    <rule name="tightness class D needs flanges at both ends">
      <if Tightness="D"/>
      <then InletJoint="flange20 | flange30 | angle" OutletJoint="flange20 | flange30 | angle"/>
    </rule>
    <rule name="a door before the splitters needs 300 mm of casing there">
      <if Door="inlet"/>
      <then InletExtension="300.."/>
    </rule>
    <rule name="a door after the splitters needs 300 mm of casing there">
      <if Door="outlet"/>
      <then OutletExtension="300.."/>
    </rule>

    <values Shape="rectangular" ColourValue="#A9B0B5"/>
    <when Colour="RAL 3000"><values ColourValue="#A72920"/></when>
    <when Colour="RAL 5010"><values ColourValue="#004F7C"/></when>
    <when Colour="RAL 7016"><values ColourValue="#383E42"/></when>
    <when Colour="RAL 7035"><values ColourValue="#C5C7C4"/></when>
    <when Colour="RAL 9005"><values ColourValue="#0E0E10"/></when>
    <when Colour="RAL 9016"><values ColourValue="#F1F0EA"/></when>
    <block property="TemperatureRange" minimum="-20" maximum="100"/>
    <block property="PressureRange" minimum="-1000" maximum="1000"/>

    <formula property="AirwayWidth">Width / Splitters - SplitterThickness</formula>
    <formula property="FreeArea">Splitters * AirwayWidth * Height / 1e6</formula>
    <formula property="HydraulicDiameter">2 * AirwayWidth * Height / (AirwayWidth + Height)</formula>
    <!-- Entry, the sudden widening at the end, and friction along the splitters. -->
    <formula property="LossCoefficient">MERGE(0.1, 0.5, Nose == 'rounded') + (Splitters * SplitterThickness / Width) ** 2 + 0.03 * Length / HydraulicDiameter</formula>
    <!-- The casing, and splitters of 70 kg/m3 with their frames. -->
    <formula property="Mass">(MERGE(2700, 7850, Material == 'aluminium') * Sheet * 2 * (Width + Height) * (InletExtension + Length + OutletExtension) + 70 * Splitters * SplitterThickness * Height * Length) / 1e9</formula>

    <productName>Splitter silencer {Width} x {Height} x {Length}, {Splitters} x {SplitterThickness}</productName>
    <productName lang="de">Kulissenschalldämpfer {Width} x {Height} x {Length}, {Splitters} x {SplitterThickness}</productName>
    <description>Rectangular silencer with splitters of non-combustible mineral wool, {SplitterThickness} mm thick and {NINT(AirwayWidth)} mm apart.</description>
    <description lang="de">Rechteckiger Schalldämpfer mit Kulissen aus nicht brennbarer Mineralwolle, {SplitterThickness} mm dick, Spaltbreite {NINT(AirwayWidth)} mm.</description>

    <!-- The article number spells out every choice, so it leads back to one product. -->
    <article number="SS-{Width}x{Height}x{Length}-{Splitters}x{SplitterThickness}-{Initial(Material)}{NINT(Sheet * 100)}-{Initial(Facing) + SUBSTRING(Facing, 2, 2)}{Initial(Nose)}{Tightness}-{Joint(InletJoint)}{InletExtension}-{Joint(OutletJoint)}{OutletExtension}-{Initial(Door)}{Coating(Finish)}"/>
    <library><![CDATA[
      string function Initial (string word IN)
        Initial = upper(word(1:1))
      end function Initial

      string function Joint (string kind IN)
        Joint = Initial(kind)
        if (kind == 'flange30') Joint = 'G'
      end function Joint

      string function Coating (string finish IN)
        Coating = ''
        if (finish == 'coated') Coating = replace(GET_STRING_VALUE('Colour'), 'RAL ', '-')
      end function Coating
    ]]></library>

    <function property="Velocity">
      <formula>VolumeFlow / 3600 / FreeArea</formula>
    </function>
    <function property="PressureLoss">
      <formula>LossCoefficient * 1.2 / 2 * Velocity ** 2</formula>
    </function>
    <function property="SoundPowerLevel">
      <formula>MAX(10, 50 * LOG10(MAX(Velocity, 1)) + 10 * LOG10(Width * Height / 1e6) - 12)</formula>
    </function>
    <!-- In dB for 1 m of length and airways of 100 mm, by the thickness of the splitters and the octave. -->
    <function property="InsertionLoss">
      <table>
        <axis>SplitterThickness</axis>
        <axis>Frequency</axis>
        <scale>Length / 1000 * (100 / AirwayWidth) ** 0.8 * MERGE(0.8, 1, Facing == 'foil')</scale>
        <rows>
          100   63  1.5
          100  125    3
          100  250    7
          100  500   15
          100 1000   22
          100 2000   20
          100 4000   13
          100 8000    9
          200   63    3
          200  125    7
          200  250   15
          200  500   21
          200 1000   24
          200 2000   19
          200 4000   12
          200 8000    8
          300   63    5
          300  125   10
          300  250   18
          300  500   22
          300 1000   22
          300 2000   17
          300 4000   11
          300 8000    7
        </rows>
      </table>
    </function>

    <geometry colour="{ColourValue}">
      <mounting on="ceiling" elevation="50"/>
      <define id="flange"><duct width="Width + 60" height="Height + 60" wall="30" length="5"/></define>
      <component name="Casing" x="-InletExtension" direction="+x">
        <duct width="Width" height="Height" wall="Sheet" length="InletExtension + Length + OutletExtension"/>
        <instance of="flange" if="InletJoint /= 'plain'"/>
        <instance of="flange" if="OutletJoint /= 'plain'" z="InletExtension + Length + OutletExtension - 5"/>
      </component>
      <!-- The splitters run from 0 to Length along X, with half an airway beside the outer ones. -->
      <component name="Splitters" y="(AirwayWidth - Width) / 2" z="Sheet - Height/2" colour="#4A4F54">
        <repeat count="Splitters" stepY="SplitterThickness + AirwayWidth">
          <box if="Nose /= 'rounded'" dx="Length" dy="SplitterThickness" dz="Height - 2 * Sheet"/>
          <extrusion if="Nose == 'rounded'" length="Height - 2 * Sheet">
            <polygon>
              <point x="SplitterThickness/2" y="0"/>
              <point x="Length" y="0"/>
              <point x="Length" y="SplitterThickness"/>
              <point x="SplitterThickness/2" y="SplitterThickness" arc="180"/>
            </polygon>
          </extrusion>
        </repeat>
      </component>
      <component name="Door" if="Door /= 'none'" x="MERGE(-275, Length + 25, Door == 'inlet')" y="Width/2" z="-75" colour="#6B7176">
        <box dx="250" dy="15" dz="150"/>
        <space kind="access"><box y="30" dx="250" dy="400" dz="150"/></space>
      </component>
      <symbol><rectangle x="-InletExtension" y="-Width/2" dx="InletExtension + Length + OutletExtension" dy="Width"/></symbol>
      <repeat y="(AirwayWidth - Width) / 2" count="Splitters" stepY="SplitterThickness + AirwayWidth">
        <symbol><rectangle dx="Length" dy="SplitterThickness"/></symbol>
      </repeat>
      <port name="Inlet" function="air" kind="duct" flow="in" form="{MERGE('plain', 'flanged', InletJoint == 'plain')}"
            size="Width" height="Height" x="-InletExtension" direction="-x"/>
      <port name="Outlet" function="air" kind="duct" flow="out" form="{MERGE('plain', 'flanged', OutletJoint == 'plain')}"
            size="Width" height="Height" x="Length + OutletExtension" direction="+x"/>
    </geometry>

    <serviceLife expected="30 years"/>
    <job kind="inspection" every="2 years" takes="20 min">
      <name>Inspect the splitters</name><name lang="de">Kulissen prüfen</name>
      <description>Look for damp and for torn facing. Vacuum the splitters; never wash them.</description>
    </job>
    <spare number="SP-{SplitterThickness}x{Height}x{Length}"><name>Splitter</name><name lang="de">Kulisse</name></spare>
    <document kind="manual" lang="en" file="media/splitter-silencer-manual.txt"><name>Fitting and care</name><name lang="de">Montage und Pflege</name></document>
    <document kind="data-sheet" lang="en" file="media/splitter-silencer-data-sheet.txt"><name>Data sheet</name><name lang="de">Datenblatt</name></document>
  </series>
</catalogue>
