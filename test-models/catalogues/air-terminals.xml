<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional maker, and invented figures. -->
<catalogue xmlns="urn:plenum:iso16757" format="1" id="example-air-terminals" version="2026.1" date="2026-12-21">
  <name>Air terminals</name>
  <name lang="de">Luftdurchlässe</name>
  <manufacturer name="Example Air" gln="9520000200015" url="https://air.example" email="service@air.example" phone="+44 20 7946 0200" street="2 Example Road" postalCode="00002" town="Exampletown" country="Exampleland">
    <warranty parts="2 years" labour="2 years">
      <description>Faults of material and workmanship, from the day of commissioning.</description>
      <description lang="de">Material- und Herstellungsfehler, ab dem Tag der Inbetriebnahme.</description>
    </warranty>
  </manufacturer>

  <shared id="air">
    <values Throttle="0" Roughness="0.15"/>
    <block property="TemperatureRange" minimum="0" maximum="50"/>

    <function property="Velocity">
      <formula>VolumeFlow / 3600 / FreeArea</formula>
    </function>
    <!-- The standard's example of a function with seven parameters. How each of them acts is invented. -->
    <function property="PressureLoss">
      <parameter property="Throttle" max="80"/>
      <parameter property="AirPressure" min="70 kPa" max="110 kPa"/>
      <parameter property="AirTemperature" min="0" max="50"/>
      <parameter property="Pollution" max="50"/>
      <parameter property="Viscosity" unit="Pa s" min="15e-6" max="25e-6"/>
      <script><![CDATA[
        real function PressureLoss (real throttle IN, real flow IN, real pressure IN, real temperature IN, real humidity IN, real dust IN, real viscosity IN)
          real density, velocity, diameter, roughness, friction, zeta
          PressureLoss = 0
          if (flow == 0) return
          density = MoistAir(pressure, temperature, humidity)
          velocity = flow / 3600 / GET_REAL_VALUE('ProductTechnicalProperty', 'FreeArea')
          diameter = GET_REAL_VALUE('ProductTechnicalProperty', 'HydraulicDiameter')
          // Dust that settles makes the surface rougher.
          roughness = GET_REAL_VALUE('ProductTechnicalProperty', 'Roughness') + 0.02 * dust
          // Altshul's friction factor, over a passage of 100 mm.
          friction = 0.11 * (roughness / diameter + 68 * viscosity / (density * velocity * diameter / 1000)) ** 0.25
          zeta = GET_REAL_VALUE('ProductTechnicalProperty', 'LossCoefficient') * (1 + 3 * (throttle / 100) ** 2)
          PressureLoss = (zeta + friction * 100 / diameter) * density / 2 * velocity ** 2
        end function PressureLoss

        // Density in kg/m3, with the pressure of the vapour by Magnus's formula.
        real function MoistAir (real pressure IN, real temperature IN, real humidity IN)
          real vapour
          vapour = humidity / 100 * 611.2 * exp(17.62 * temperature / (243.12 + temperature))
          MoistAir = ((pressure - vapour) / 287.05 + vapour / 461.5) / (temperature + 273.15)
        end function MoistAir
      ]]></script>
    </function>
    <!-- For standard air, friction adds about 0.2 to the loss coefficient. -->
    <function property="StandardPressureLoss">
      <parameter property="Throttle" max="80"/>
      <formula>(LossCoefficient * (1 + 3 * (Throttle / 100) ** 2) + 0.2) * 1.2 / 2 * Velocity ** 2</formula>
    </function>
    <function property="SoundPowerLevel">
      <parameter property="Throttle" max="80"/>
      <parameter property="VolumeFlow" min="10"/>
      <formula>MAX(10, 7 + 10 * LOG10(FreeArea) + 30 * LOG10(StandardPressureLoss / 0.6))</formula>
    </function>
  </shared>

  <series id="Swirl" class="Diffuser">
    <name>Swirl diffuser</name>
    <name lang="de">Dralldurchlass</name>

    <selection>
      <choose property="Size" values="300 | 400 | 500 | 600"/>
      <choose property="FaceShape" values="square | round" default="square"/>
      <choose property="Connection" default="side">
        <option value="side"><name>At the side</name><name lang="de">Seitlich</name></option>
        <option value="top"><name>From above</name><name lang="de">Von oben</name></option>
      </choose>
    </selection>

    <indexes columns="Size; Diameter; FreeArea; HydraulicDiameter; LossCoefficient; Mass">
      300; 160; 0.0110; 18; 1.20;  3.8
      400; 200; 0.0190; 20; 1.25;  5.9
      500; 200; 0.0260; 22; 1.35;  8.4
      600; 250; 0.0370; 24; 1.40; 11.6
    </indexes>
    <when Size="300"><block property="VolumeFlowRange" minimum="40" maximum="250"/></when>
    <when Size="400"><block property="VolumeFlowRange" minimum="80" maximum="420"/></when>
    <when Size="500"><block property="VolumeFlowRange" minimum="110" maximum="550"/></when>
    <when Size="600"><block property="VolumeFlowRange" minimum="160" maximum="780"/></when>

    <use shared="air"/>
    <values FlowPattern="swirl" Colour="white" ColourValue="#F1F0EA"/>
    <formula property="Width">REAL(Size) - 2</formula>
    <formula property="Height">Diameter + 90</formula>
    <function property="Throw">
      <formula>0.7 * Velocity * SQRT(FreeArea) / 0.2</formula>
    </function>

    <productName>Swirl diffuser {Size}, {FaceShape}</productName>
    <productName lang="de">Dralldurchlass {Size}, {MERGE('rund', 'quadratisch', FaceShape == 'round')}</productName>
    <description>Ceiling diffuser with fixed radial blades, on a plenum box with a damper in its spigot.</description>
    <description lang="de">Deckendurchlass mit festen, radialen Lamellen, auf einem Anschlusskasten mit Drossel im Stutzen.</description>

    <!-- The GTIN is computed too. Its last digit brings the sum of all, weighted 1, 3, 1, 3 ..., to a multiple of ten. -->
    <article number="SD-{Size}-{UPPER(SUBSTRING(FaceShape, 1, 1) + SUBSTRING(Connection, 1, 1))}"
             gtin="{Checked(CONCAT('9520000', '21', INT(Size) / 100, MERGE(1, 2, FaceShape == 'square'), MERGE(1, 2, Connection == 'side')))}"/>
    <library>
      string function Checked (string digits IN)
        integer i, total
        total = 0
        do i = 1, 12
          total = total + int(digits(i:i)) * (3 - 2 * mod(i, 2))
        end do
        Checked = concat(digits, modulo(-total, 10))
      end function Checked
    </library>

    <geometry colour="#A9B0B5">
      <mounting on="ceiling"/>
      <component name="Face" colour="{ColourValue}" detail="medium fine">
        <extrusion if="FaceShape == 'square'" length="8">
          <rectangle x="-Width/2" y="-Width/2" dx="Width" dy="Width"/>
          <circle diameter="0.84 * Width"/>
        </extrusion>
        <tube if="FaceShape == 'round'" diameter="Width" wall="0.08 * Width" length="8"/>
        <cylinder diameter="0.2 * Width" length="4"/>
        <repeat count="16" stepRotate="22.5">
          <extrusion length="2">
            <polygon>
              <point x="0.1 * Width" y="-0.012 * Width" arc="-25"/>
              <point x="0.42 * Width" y="0"/>
              <point x="0.407 * Width" y="0.104 * Width" arc="25"/>
              <point x="0.1 * Width" y="0.012 * Width"/>
            </polygon>
          </extrusion>
        </repeat>
        <cylinder z="6" diameter="0.84 * Width" length="2" colour="#26292C"/>
      </component>
      <component name="Plenum box">
        <box if="FaceShape == 'square'" x="15 - Width/2" y="15 - Width/2" z="8" dx="Width - 30" dy="Width - 30" dz="Height - 8"/>
        <cylinder if="FaceShape == 'round'" z="8" diameter="Width - 30" length="Height - 8"/>
        <duct if="Connection == 'side' .AND. FaceShape == 'square'" x="Width/2 - 15" z="Height/2" direction="+x"
              diameter="Diameter" wall="1" length="65"/>
        <duct if="Connection == 'side' .AND. FaceShape == 'round'" x="Width/2 - 50" z="Height/2" direction="+x"
              diameter="Diameter" wall="1" length="100"/>
        <duct if="Connection == 'top'" z="Height" diameter="Diameter" wall="1" length="50"/>
      </component>
      <component colour="{ColourValue}" detail="coarse">
        <box if="FaceShape == 'square'" x="-Width/2" y="-Width/2" dx="Width" dy="Width" dz="8"/>
        <cylinder if="FaceShape == 'round'" diameter="Width" length="8"/>
      </component>
      <symbol>
        <circle diameter="0.84 * Width"/>
        <line><point x="-0.297 * Width" y="-0.297 * Width"/><point x="0.297 * Width" y="0.297 * Width"/></line>
        <line><point x="-0.297 * Width" y="0.297 * Width"/><point x="0.297 * Width" y="-0.297 * Width"/></line>
      </symbol>
      <symbol if="FaceShape == 'square'"><rectangle x="-Width/2" y="-Width/2" dx="Width" dy="Width"/></symbol>
      <symbol if="FaceShape == 'round'"><circle diameter="Width"/></symbol>
      <port name="Inlet" function="supply" kind="duct" flow="in" form="spigot" size="Diameter"
            if="Connection == 'side'" x="Width/2 + 50" z="Height/2" direction="+x"/>
      <port name="Inlet" function="supply" kind="duct" flow="in" form="spigot" size="Diameter"
            if="Connection == 'top'" z="Height + 50"/>
    </geometry>

    <serviceLife expected="25 years"/>
    <job every="1 year" takes="10 min">
      <name>Clean the face</name><name lang="de">Frontplatte reinigen</name>
      <description>Wipe the blades and vacuum the plenum box. Leave the damper as it is set.</description>
    </job>
    <spare number="SF-{Size}-{UPPER(SUBSTRING(FaceShape, 1, 1))}"><name>Face plate</name><name lang="de">Frontplatte</name></spare>
    <document kind="manual" lang="en" file="media/swirl-diffuser-manual.txt"><name>Fitting and care</name><name lang="de">Montage und Pflege</name></document>
    <document kind="data-sheet" lang="en" file="media/swirl-diffuser-data-sheet.txt"><name>Data sheet</name><name lang="de">Datenblatt</name></document>
  </series>

  <series id="Grille" class="Grille">
    <name>Wall grille</name>
    <name lang="de">Wandgitter</name>

    <selection>
      <choose property="Width" values="225..1225 step 100"/>
      <choose property="Height" values="75 | 125 | 225 | 325"/>
      <choose property="Colour" default="aluminium">
        <option value="aluminium"><name>Anodised aluminium</name><name lang="de">Aluminium, eloxiert</name></option>
        <option value="white"><name>Traffic white</name><name lang="de">Verkehrsweiß</name></option>
      </choose>
    </selection>

    <rule name="a grille is wider than it is high">
      <holds>Width > Height</holds>
    </rule>

    <use shared="air"/>
    <values FaceShape="rectangular" FlowPattern="linearsingle" LossCoefficient="1.5" HydraulicDiameter="30"/>
    <when Colour="aluminium"><values ColourValue="#C8CBCE"/></when>
    <when Colour="white"><values ColourValue="#F1F0EA"/></when>
    <formula property="FreeArea">0.7 * (Width - 25) * (Height - 25) / 1e6</formula>
    <formula property="Mass">0.2 + 14 * Width * Height / 1e6</formula>
    <function property="Throw">
      <formula>2.2 * Velocity * SQRT(FreeArea) / 0.2</formula>
    </function>

    <productName>Wall grille {Width} x {Height}</productName>
    <productName lang="de">Wandgitter {Width} x {Height}</productName>
    <description>Aluminium supply grille with adjustable horizontal blades and an opposed-blade damper.</description>
    <description lang="de">Zuluftgitter aus Aluminium mit verstellbaren waagerechten Lamellen und gegenläufiger Drossel.</description>
    <article number="WG-{Width}x{Height}-{UPPER(SUBSTRING(Colour, 1, 1))}"/>

    <geometry colour="{ColourValue}">
      <mounting on="wall" elevation="2100"/>
      <component name="Damper" z="15 + Height/2" colour="#4A4F54">
        <duct direction="+y" width="Width" height="Height" wall="1" length="50"/>
        <box x="1 - Width/2" y="20" z="1 - Height/2" dx="Width - 2" dy="1" dz="Height - 2" colour="#26292C"/>
      </component>
      <component name="Face">
        <extrusion y="58" direction="-y" length="8">
          <rectangle x="-Width/2 - 15" dx="Width + 30" dy="Height + 30"/>
          <rectangle x="-Width/2 + 12" y="27" dx="Width - 24" dy="Height - 24"/>
        </extrusion>
        <repeat count="NINT((Height - 24) / 17)" stepZ="(Height - 24) / NINT((Height - 24) / 17)">
          <extrusion x="-Width/2 + 12" y="42" z="27" direction="+x" length="Width - 24">
            <polygon><point x="0" y="11"/><point x="15" y="3"/><point x="15" y="6"/><point x="0" y="14"/></polygon>
          </extrusion>
        </repeat>
      </component>
      <symbol>
        <rectangle x="-Width/2" dx="Width" dy="50"/>
        <line><point x="-Width/2 - 15" y="58"/><point x="Width/2 + 15" y="58"/></line>
      </symbol>
      <port name="Inlet" function="supply" kind="duct" flow="in" size="Width" height="Height" z="15 + Height/2" direction="-y"/>
    </geometry>

    <serviceLife expected="25 years"/>
    <job every="1 year" takes="5 min">
      <name>Clean the grille</name><name lang="de">Gitter reinigen</name>
      <description>Wipe the blades without changing their angle.</description>
    </job>
    <spare number="WC-4" kind="set"><name>Fixing clips, four</name><name lang="de">Klemmfedern, vier Stück</name></spare>
    <document kind="manual" lang="en" file="media/wall-grille-manual.txt"><name>Fitting and care</name><name lang="de">Montage und Pflege</name></document>
    <document kind="data-sheet" lang="en" file="media/wall-grille-data-sheet.txt"><name>Data sheet</name><name lang="de">Datenblatt</name></document>
  </series>
</catalogue>
