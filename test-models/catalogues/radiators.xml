<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional maker. Output and exponent of types 11 and 12 at height 300 are published figures: see ../README.md. -->
<catalogue xmlns="urn:plenum:iso16757" format="1" id="example-radiators" version="2026.1" date="2026-12-21">
  <name>Panel radiators</name>
  <name lang="de">Flachheizkörper</name>
  <manufacturer name="Example Heating" gln="9520000000011" url="https://heating.example" email="service@heating.example" phone="+44 20 7946 0100" street="1 Example Road" postalCode="00001" town="Exampletown" country="Exampleland">
    <warranty parts="2 years" labour="2 years">
      <description>Faults of material and workmanship, from the day of commissioning.</description>
      <description lang="de">Material- und Herstellungsfehler, ab dem Tag der Inbetriebnahme.</description>
    </warranty>
  </manufacturer>

  <series id="Panel" class="PanelRadiator">
    <name>Panel radiator</name>
    <name lang="de">Flachheizkörper</name>

    <selection>
      <choose property="Type" values="11 | 12 | 22 | 33"/>
      <choose property="Height" values="300 | 400 | 500 | 600 | 900"/>
      <choose property="Length" values="400..3000 step 100"/>
      <choose property="Colour" default="white">
        <option value="white"><name>Traffic white</name><name lang="de">Verkehrsweiß</name></option>
        <option value="grey"><name>Light grey</name><name lang="de">Lichtgrau</name></option>
        <option value="anthracite"><name>Anthracite</name><name lang="de">Anthrazit</name></option>
      </choose>
      <choose property="Connection" default="side">
        <option value="side"><name>At the side</name><name lang="de">Seitlich</name></option>
        <option value="bottom"><name>From below</name><name lang="de">Von unten</name></option>
      </choose>
    </selection>

    <rule name="radiators 900 high are made up to 2000 long">
      <if Height="900"/>
      <then Length="..2000"/>
    </rule>

    <!-- Each row is a product index that leaves length, colour and connection open. -->
    <indexes columns="Type; Height; OutputPerMetre; Exponent">
      11; 300;  551; 1.2196
      11; 400;  694; 1.2246
      11; 500;  829; 1.2296
      11; 600;  959; 1.2346
      11; 900; 1327; 1.2496
      12; 300;  720; 1.2731
      12; 400;  906; 1.2781
      12; 500; 1083; 1.2831
      12; 600; 1254; 1.2881
      12; 900; 1734; 1.3031
      22; 300;  960; 1.2800
      22; 400; 1208; 1.2850
      22; 500; 1445; 1.2900
      22; 600; 1671; 1.2950
      22; 900; 2312; 1.3100
      33; 300; 1380; 1.2900
      33; 400; 1737; 1.2950
      33; 500; 2077; 1.3000
      33; 600; 2403; 1.3050
      33; 900; 3323; 1.3200
    </indexes>

    <when Type="11"><values Panels="1" Depth="61"/></when>
    <when Type="12"><values Panels="2" Depth="64"/></when>
    <when Type="22"><values Panels="2" Depth="100"/></when>
    <when Type="33"><values Panels="3" Depth="155"/></when>
    <when Colour="white"><values ColourValue="#F1F0EA"/></when>
    <when Colour="grey"><values ColourValue="#C5C7C4"/></when>
    <when Colour="anthracite"><values ColourValue="#383E42"/></when>

    <values ConnectionSize="15" Kv="2.5"/>
    <formula property="NominalOutput">OutputPerMetre * Length / 1000</formula>
    <formula property="Mass">(6 + 24 * Panels) * Length * Height / 1e6</formula>
    <formula property="WaterContent">5.4 * Panels * Length * Height / 1e6</formula>

    <productName>Panel radiator type {Type}, {Height} x {Length}</productName>
    <productName lang="de">Flachheizkörper Typ {Type}, {Height} x {Length}</productName>
    <description>Steel panel radiator with top grille and side covers, powder-coated. Up to 10 bar and 110 °C.</description>
    <description lang="de">Flachheizkörper aus Stahl mit Abdeckung und Seitenteilen, pulverbeschichtet. Bis 10 bar und 110 °C.</description>
    <deliveryTerms>Packed singly, with air vent and blanking plug.</deliveryTerms>
    <deliveryTerms lang="de">Einzeln verpackt, mit Entlüftungs- und Blindstopfen.</deliveryTerms>
    <article number="PR-{Type}-{Height}-{Length}-{UPPER(SUBSTRING(Colour, 1, 1) + SUBSTRING(Connection, 1, 1))}"/>

    <function property="HeatOutput">
      <parameter property="SupplyTemperature" max="110"/>
      <script><![CDATA[
        real function HeatOutput (real supply IN, real back IN, real room IN)
          real nominal, exponent
          if (back >= supply) stop 'ReturnTemperature must be below SupplyTemperature'
          if (back <= room) stop 'ReturnTemperature must be above RoomTemperature'
          nominal = GET_REAL_VALUE('ProductTechnicalProperty', 'NominalOutput')
          exponent = GET_REAL_VALUE('ProductTechnicalProperty', 'Exponent')
          HeatOutput = nominal * (Excess(supply, back, room) / Excess(75., 65., 20.)) ** exponent
        end function HeatOutput

        // The logarithmic mean of the water's temperature above the room's.
        real function Excess (real supply IN, real back IN, real room IN)
          Excess = (supply - back) / log((supply - room) / (back - room))
        end function Excess
      ]]></script>
    </function>
    <!-- Water holds 4187 J/(kg K), and Kv is the flow in m3/h that loses 1 bar. -->
    <function property="MassFlow" unit="kg/s">
      <formula>HeatOutput / (4187 * (SupplyTemperature - ReturnTemperature))</formula>
    </function>
    <function property="PressureLoss" unit="bar">
      <formula>(MassFlow / 1000 / Kv) ** 2</formula>
    </function>

    <geometry colour="{ColourValue}">
      <mounting on="wall" elevation="150" gap="40"/>
      <!-- In fine detail a panel is two headers with three water channels in every 100 mm between them. -->
      <define id="panel">
        <box detail="medium" x="-Length/2 + 2" dx="Length - 4" dy="12" dz="Height - 4"/>
        <component detail="fine" x="-Length/2 + 2">
          <repeat count="2" stepZ="Height - 34"><box dx="Length - 4" dy="12" dz="30"/></repeat>
          <box y="5" z="30" dx="Length - 4" dy="2" dz="Height - 64"/>
          <repeat x="4" z="30" count="NINT(Length * 0.03)" stepX="100.0 / 3">
            <instance of="channel" y="7"/>
            <instance of="channel" x="21" y="5" rotate="180"/>
          </repeat>
        </component>
      </define>
      <define id="channel">
        <extrusion length="Height - 64">
          <polygon><point x="0" y="0"/><point x="21" y="0"/><point x="16" y="5"/><point x="5" y="5"/></polygon>
        </extrusion>
      </define>
      <define id="convector">
        <repeat x="-Length/2 + 6" z="35" count="NINT(Length * 0.03)" stepX="100.0 / 3">
          <duct x="10.5" y="14" width="18" height="28" wall="0.5" length="Height - 74"/>
        </repeat>
      </define>
      <box detail="coarse" x="-Length/2" dx="Length" dy="Depth" dz="Height"/>
      <component name="Panels" detail="medium fine">
        <instance of="panel" y="Depth - 12"/>
        <instance of="panel" y="Depth/2 - 6" if="Panels == 3"/>
        <instance of="panel" if="Panels > 1"/>
      </component>
      <component name="Convectors" detail="fine">
        <instance of="convector" y="Depth - 40"/>
        <instance of="convector" y="Depth/2 - 34" if="Panels == 3"/>
        <instance of="convector" y="12" if="Depth >= 100"/>
      </component>
      <component name="Covers" detail="medium fine" x="-Length/2">
        <repeat count="2" stepX="Length - 2"><box dx="2" dy="Depth" dz="Height - 4"/></repeat>
        <component z="Height - 4">
          <repeat count="2" stepY="Depth - 12"><box dx="Length" dy="12" dz="4"/></repeat>
          <box detail="medium" y="12" dx="Length" dy="Depth - 24" dz="2" colour="#8A9196"/>
          <repeat detail="fine" y="12" count="NINT(Length / 20.0) + 1" stepX="(Length - 6.0) / NINT(Length / 20.0)"><box dx="6" dy="Depth - 24" dz="4"/></repeat>
        </component>
      </component>
      <symbol>
        <rectangle x="-Length/2" dx="Length" dy="Depth"/>
        <line><point x="-Length/2" y="Depth/2"/><point x="Length/2" y="Depth/2"/></line>
      </symbol>
      <port name="Supply" function="supply" flow="in" form="threaded" size="ConnectionSize"
            if="Connection == 'side'" x="-Length/2" y="Depth/2" z="Height - 27" direction="-x"/>
      <port name="Return" function="return" flow="out" form="threaded" size="ConnectionSize"
            if="Connection == 'side'" x="-Length/2" y="Depth/2" z="27" direction="-x"/>
      <port name="Supply" function="supply" flow="in" form="threaded" size="ConnectionSize"
            if="Connection == 'bottom'" x="-Length/2 + 82" y="Depth/2" direction="-z"/>
      <port name="Return" function="return" flow="out" form="threaded" size="ConnectionSize"
            if="Connection == 'bottom'" x="-Length/2 + 32" y="Depth/2" direction="-z"/>
    </geometry>

    <document kind="picture" file="media/panel-radiator.svg"><name>Front view</name><name lang="de">Vorderansicht</name></document>
    <document kind="manual" lang="en" file="media/panel-radiator-manual.txt"><name>Fitting and care</name><name lang="de">Montage und Pflege</name></document>
    <document kind="data-sheet" lang="en" file="media/panel-radiator-data-sheet.txt"><name>Data sheet</name><name lang="de">Datenblatt</name></document>

    <warranty parts="10 years" labour="2 years">
      <description>Leaks of the body and faults of the coating, in a closed heating circuit.</description>
      <description lang="de">Undichtheit des Körpers und Fehler der Beschichtung, im geschlossenen Heizkreis.</description>
    </warranty>
    <serviceLife expected="25 years"/>
    <job every="1 year" takes="10 min">
      <name>Vent and check for leaks</name><name lang="de">Entlüften und auf Dichtheit prüfen</name>
      <description>Before the heating season, let the air out at the vent and look at every joint.</description>
    </job>
    <job every="2 years" takes="20 min">
      <name>Clean the convectors</name><name lang="de">Konvektorbleche reinigen</name>
      <description>Lift the top grille, and vacuum between the panels.</description>
    </job>
    <job kind="inspection" every="5 years" takes="5 min">
      <name>Check the fixing</name><name lang="de">Befestigung prüfen</name>
      <description>Check that the brackets or stands are tight and that the radiator hangs level.</description>
    </job>
    <spare number="AV-15"><name>Air vent</name><name lang="de">Entlüftungsstopfen</name></spare>
    <spare number="TG-{Type}-{Length}"><name>Top grille</name><name lang="de">Obere Abdeckung</name></spare>
    <spare number="SD-{Type}-{Height}" kind="set"><name>Side covers, pair</name><name lang="de">Seitenteile, Paar</name></spare>

    <accessories>
      <group id="Fixing" least="1" most="1">
        <name>Fixing</name><name lang="de">Befestigung</name>
        <accessory id="WallBracket" quantity="MERGE(3, 2, Length > 1600)" default="true">
          <name>Wall bracket</name><name lang="de">Wandkonsole</name>
          <condition>Mass + WaterContent &lt;= 150</condition>
          <article number="WB-{Height}"/>
          <size length="30" width="40" height="Height"/>
          <position x="-Length/2 + 100" y="-40"/>
          <position y="-40" if="Length > 1600"/>
          <position x="Length/2 - 100" y="-40"/>
        </accessory>
        <accessory id="FloorStand" quantity="2">
          <name>Floor stand</name><name lang="de">Standkonsole</name>
          <condition>Length &lt;= 2000</condition>
          <article number="FS-100" gtin="9520000010010"/>
          <size length="60" width="180" height="450"/>
        </accessory>
        <accessory id="FloorFrame">
          <name>Floor frame for long radiators</name><name lang="de">Standrahmen für lange Heizkörper</name>
          <condition>Length > 2000</condition>
          <article number="FF-{Length}"/>
          <size length="Length" width="180" height="450"/>
        </accessory>
      </group>

      <accessory id="Shield">
        <name>Radiation shield</name><name lang="de">Strahlungsschirm</name>
        <article number="RS-{Height}-{Length}"/>
        <size length="Length" width="10" height="Height"/>
        <group id="Fasteners" least="1" most="1">
          <name>Fasteners</name><name lang="de">Befestigungsmittel</name>
          <accessory id="Clips" quantity="16" pack="20">
            <name>Clip for dry wall</name><name lang="de">Clip für Trockenbau</name>
            <article number="CL-20" gtin="9520000010027"/>
            <size length="25" width="12" height="12"/>
          </accessory>
          <accessory id="Screws" quantity="24" pack="10">
            <name>Screw for concrete</name><name lang="de">Schraube für Beton</name>
            <article number="SC-10" gtin="9520000010034"/>
            <size length="60" width="10" height="10"/>
          </accessory>
        </group>
      </accessory>

      <group id="Valve" most="1">
        <name>Thermostatic valve</name><name lang="de">Thermostatventil</name>
        <accessory id="AngleValve">
          <product catalogue="example-valves" file="valves.xml" Series="Thermostatic" Design="angle" Size="{ConnectionSize}"/>
        </accessory>
        <accessory id="StraightValve">
          <product catalogue="example-valves" file="valves.xml" Series="Thermostatic" Design="straight" Size="{ConnectionSize}"/>
        </accessory>
      </group>

      <group id="Extras">
        <name>Tools and manuals</name><name lang="de">Werkzeug und Anleitungen</name>
        <accessory id="VentKey" quantity="free">
          <name>Vent key</name><name lang="de">Entlüftungsschlüssel</name>
          <article number="VK-1" gtin="9520000010041"/>
          <size length="30" width="8" height="25"/>
        </accessory>
        <accessory id="Manual" quantity="free">
          <name>Printed manual</name><name lang="de">Gedruckte Anleitung</name>
          <article number="MN-1"/>
          <size length="148" width="2" height="210"/>
          <document kind="manual" lang="en" file="media/panel-radiator-manual.txt"/>
        </accessory>
      </group>
    </accessories>
  </series>
</catalogue>
