<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional maker, and invented figures. -->
<catalogue xmlns="urn:plenum:iso16757" format="1" id="example-air-terminals" version="2026.1" date="2026-12-21">
  <name>Air terminals</name>
  <name lang="de">Luftdurchlässe</name>
  <manufacturer name="Example Air" gln="9520000200015" url="https://air.example"/>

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
      <box if="FaceShape == 'square'" x="-Width/2" y="-Width/2" dx="Width" dy="Width" dz="8" colour="{ColourValue}"/>
      <cylinder if="FaceShape == 'round'" diameter="Width" length="8" colour="{ColourValue}"/>
      <cylinder z="8" diameter="Width - 30" length="Height - 8"/>
      <cylinder if="Connection == 'side'" z="Height/2" direction="+x" diameter="Diameter" length="Width/2 + 50"/>
      <cylinder if="Connection == 'top'" z="Height" diameter="Diameter" length="50"/>
      <port name="Inlet" function="supply" kind="duct" flow="in" form="spigot" size="Diameter"
            if="Connection == 'side'" x="Width/2 + 50" z="Height/2" direction="+x"/>
      <port name="Inlet" function="supply" kind="duct" flow="in" form="spigot" size="Diameter"
            if="Connection == 'top'" z="Height + 50"/>
    </geometry>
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
      <!-- The damper's casing, the frame, and three of the blades. -->
      <box x="-Width/2" dx="Width" dy="50" z="15" dz="Height" colour="#4A4F54"/>
      <box x="-Width/2 - 15" y="50" dx="Width + 30" dy="8" dz="27"/>
      <box x="-Width/2 - 15" y="50" z="Height + 3" dx="Width + 30" dy="8" dz="27"/>
      <box x="-Width/2 - 15" y="50" z="27" dx="27" dy="8" dz="Height - 24"/>
      <box x="Width/2 - 12" y="50" z="27" dx="27" dy="8" dz="Height - 24"/>
      <box x="-Width/2 + 12" y="50" z="24 + (Height - 24) * 0.25" dx="Width - 24" dy="6" dz="6"/>
      <box x="-Width/2 + 12" y="50" z="24 + (Height - 24) * 0.5" dx="Width - 24" dy="6" dz="6"/>
      <box x="-Width/2 + 12" y="50" z="24 + (Height - 24) * 0.75" dx="Width - 24" dy="6" dz="6"/>
      <port name="Inlet" function="supply" kind="duct" flow="in" size="Width" height="Height" z="15 + Height/2" direction="-y"/>
    </geometry>
  </series>
</catalogue>
