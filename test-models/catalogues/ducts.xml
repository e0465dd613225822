<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional maker, and invented figures. -->
<catalogue xmlns="urn:plenum:iso16757" format="1" id="example-ducts" version="2026.1" date="2026-12-21">
  <name>Ducts and fittings</name>
  <name lang="de">Luftleitungen und Formstücke</name>
  <manufacturer name="Example Air" gln="9520000200015" url="https://air.example" email="service@air.example" phone="+44 20 7946 0200" street="2 Example Road" postalCode="00002" town="Exampletown" country="Exampleland">
    <warranty parts="2 years" labour="2 years">
      <description>Faults of material and workmanship, from the day of commissioning.</description>
      <description lang="de">Material- und Herstellungsfehler, ab dem Tag der Inbetriebnahme.</description>
    </warranty>
  </manufacturer>
  <import file="dictionaries/example-air.xml" id="example-air" version="2"/>

  <shared id="sheet-metal">
    <values Roughness="0.15"/>
    <block property="TemperatureRange" minimum="-30" maximum="100"/>
    <block property="PressureRange" minimum="-750" maximum="2000"/>
    <function property="Velocity">
      <formula>VolumeFlow / 3600 / FreeArea</formula>
    </function>

    <serviceLife expected="40 years"/>
    <job kind="inspection" every="2 years" takes="5 min">
      <name>Inspect for dirt and leaks</name><name lang="de">Auf Schmutz und Leckagen prüfen</name>
      <description>Look inside at the nearest opening, and have the run cleaned if dust has settled.</description>
    </job>
    <document kind="manual" lang="en" file="media/ducts-manual.txt"><name>Fitting and care</name><name lang="de">Montage und Pflege</name></document>
    <document kind="data-sheet" lang="en" file="media/ducts-data-sheet.txt"><name>Data sheet</name><name lang="de">Datenblatt</name></document>
  </shared>

  <shared id="round">
    <formula property="FreeArea">PI() / 4 * (Diameter / 1000) ** 2</formula>
    <formula property="HydraulicDiameter">Diameter</formula>
  </shared>

  <shared id="round-fitting">
    <use shared="sheet-metal"/>
    <use shared="round"/>
    <values Shape="round" SheetThickness="0.6"/>
    <description>Galvanised steel, with lip seals.</description>
    <description lang="de">Verzinkter Stahl, mit Lippendichtungen.</description>
    <function property="PressureLoss">
      <formula>LossCoefficient * 1.2 / 2 * Velocity ** 2</formula>
    </function>
  </shared>

  <series id="Straight" class="InsulatedDuct">
    <name>Straight duct</name>
    <name lang="de">Gerade Luftleitung</name>

    <selection>
      <choose property="Shape" values="round | rectangular">
        <case values="round">
          <choose property="Diameter" values="100 | 125 | 160 | 200 | 250 | 315 | 400 | 500 | 630"/>
        </case>
        <case values="rectangular">
          <choose property="Width" values="200..1600 step 50"/>
          <choose property="Height" values="100..1000 step 50"/>
        </case>
      </choose>
      <choose property="Length" values="250..3000 step 50"/>
      <choose property="Insulation" values="0 | 30 | 50" default="0"/>
    </selection>

    <rule name="rectangular ducts are made up to 1500 long">
      <if Shape="rectangular"/>
      <then Length="..1500"/>
    </rule>
    <rule name="one side is at most four times the other">
      <holds>MAX(Width, Height) &lt;= 4 * MIN(Width, Height)</holds>
    </rule>

    <use shared="sheet-metal"/>
    <values Material="galvanised" Tightness="C" SheetThickness="0.8"/>
    <description>Galvanised steel, bare or wrapped in mineral wool.</description>
    <description lang="de">Verzinkter Stahl, blank oder mit Mineralwolle umwickelt.</description>

    <!-- The wall is a list of blocks: an insulated duct holds the block twice. -->
    <block property="Layers" Material="steel" Thickness="0.8" Density="7850" Conductivity="50"/>
    <when Insulation="30">
      <block property="Layers" Material="steel" Thickness="0.8" Density="7850" Conductivity="50"/>
      <block property="Layers" Material="mineral wool" Thickness="30" Density="40" Conductivity="0.04"/>
    </when>
    <when Insulation="50">
      <block property="Layers" Material="steel" Thickness="0.8" Density="7850" Conductivity="50"/>
      <block property="Layers" Material="mineral wool" Thickness="50" Density="40" Conductivity="0.04"/>
    </when>

    <!-- The wall is taken as flat, and its two surfaces resist with 0.17 m2 K/W. The perimeter is 4 A / d. -->
    <formula property="ThermalTransmittance">1 / (0.17 + OverLayers('Conductivity', -1))</formula>
    <formula property="Mass">OverLayers('Density', 1) * 4 * FreeArea / HydraulicDiameter * Length</formula>

    <function property="PressureLoss">
      <formula>Friction(Velocity * HydraulicDiameter / 1000 / 15.1e-6, Roughness / HydraulicDiameter) * Length / HydraulicDiameter * 1.2 / 2 * Velocity ** 2</formula>
    </function>

    <library><![CDATA[
      // The sum over the layers of the thickness in metres, times a power of another of their values.
      real function OverLayers (string member IN, integer power IN)
        integer i
        OverLayers = 0
        do i = 1, GET_COUNT('Layers')
          OverLayers = OverLayers + GET_REAL_VALUE('Layers', i, 'Thickness') / 1000 * GET_REAL_VALUE('Layers', i, member) ** power
        end do
      end function OverLayers

      // The friction factor: laminar, or by iterating the Colebrook equation.
      real function Friction (real reynolds IN, real roughness IN)
        integer i
        real x
        if (reynolds < 2320) then
          Friction = 64 / max(reynolds, 1e-9)
        else
          x = 7
          do i = 1, 12
            x = -2 * log10(roughness / 3.71 + 2.51 * x / reynolds)
          end do
          Friction = 1 / x ** 2
        end if
      end function Friction
    ]]></library>

    <when Shape="round">
      <use shared="round"/>
      <productName>Spiral duct {Diameter}, {Length} long</productName>
      <productName lang="de">Wickelfalzrohr {Diameter}, {Length} lang</productName>
      <article number="DR-{Diameter}-{Length}-{Insulation}"/>
      <geometry colour="#A9B0B5">
        <mounting on="ceiling" elevation="50"/>
        <component x="-Length/2" direction="+x">
          <cylinder detail="coarse" diameter="Diameter + 2 * Insulation" length="Length"/>
          <duct detail="medium fine" diameter="Diameter" wall="SheetThickness" length="Length"/>
          <component name="Insulation" detail="medium fine" if="Insulation > 0" colour="#D9D4C7">
            <duct diameter="Diameter + 2 * Insulation" wall="Insulation" length="Length"/>
          </component>
          <repeat detail="fine" if="Insulation == 0" z="60" count="INT(Length / 125)" stepZ="125">
            <tube diameter="Diameter + 4" wall="2" length="5" colour="#8A9196"/>
          </repeat>
        </component>
        <symbol><rectangle x="-Length/2" y="-Diameter/2" dx="Length" dy="Diameter"/></symbol>
        <port name="End 1" function="air" kind="duct" form="socket" size="Diameter" x="-Length/2" direction="-x"/>
        <port name="End 2" function="air" kind="duct" form="socket" size="Diameter" x="Length/2" direction="+x"/>
      </geometry>
    </when>
    <when Shape="rectangular">
      <formula property="FreeArea">Width * Height / 1e6</formula>
      <formula property="HydraulicDiameter">2 * Width * Height / (Width + Height)</formula>
      <productName>Duct {Width} x {Height}, {Length} long</productName>
      <productName lang="de">Luftkanal {Width} x {Height}, {Length} lang</productName>
      <article number="DK-{Width}x{Height}-{Length}-{Insulation}"/>
      <geometry colour="#A9B0B5">
        <mounting on="ceiling" elevation="50"/>
        <component x="-Length/2" direction="+x">
          <duct width="Width" height="Height" wall="SheetThickness" length="Length"/>
          <component name="Insulation" if="Insulation > 0" z="5" colour="#D9D4C7">
            <duct width="Width + 2 * Insulation" height="Height + 2 * Insulation" wall="Insulation" length="Length - 10"/>
          </component>
          <repeat count="2" stepZ="Length - 5" colour="#8A9196">
            <duct width="Width + 40" height="Height + 40" wall="20" length="5"/>
          </repeat>
        </component>
        <symbol><rectangle x="-Length/2" y="-Width/2" dx="Length" dy="Width"/></symbol>
        <port name="End 1" function="air" kind="duct" form="flanged" size="Width" height="Height" x="-Length/2" direction="-x"/>
        <port name="End 2" function="air" kind="duct" form="flanged" size="Width" height="Height" x="Length/2" direction="+x"/>
      </geometry>
    </when>
  </series>

  <series id="Bend" class="DuctBend">
    <name>Bend</name>
    <name lang="de">Bogen</name>

    <selection>
      <choose property="Diameter" values="100 | 125 | 160 | 200 | 250 | 315 | 400 | 500 | 630"/>
      <choose property="Angle" values="45 | 90" default="90"/>
    </selection>

    <use shared="round-fitting"/>
    <formula property="Radius">Diameter</formula>
    <formula property="Mass">4.7 * PI() * Diameter * (Radius * Angle * PI() / 180 + 80) / 1e6</formula>
    <productName>Bend {Diameter}, {Angle}°</productName>
    <productName lang="de">Bogen {Diameter}, {Angle}°</productName>
    <article number="DB-{Diameter}-{Angle}"/>

    <when Angle="45"><values LossCoefficient="0.18"/></when>
    <when Angle="90"><values LossCoefficient="0.3"/></when>

    <geometry colour="#A9B0B5">
      <mounting on="ceiling" elevation="50"/>
      <bend direction="+x" diameter="Diameter" wall="SheetThickness" radius="Radius" angle="Angle"/>
      <symbol y="Radius">
        <polygon>
          <point x="0" y="-Radius - Diameter/2" arc="Angle"/>
          <point x="(Radius + Diameter/2) * SIN(Angle * PI() / 180)" y="-(Radius + Diameter/2) * COS(Angle * PI() / 180)"/>
          <point x="(Radius - Diameter/2) * SIN(Angle * PI() / 180)" y="-(Radius - Diameter/2) * COS(Angle * PI() / 180)" arc="-Angle"/>
          <point x="0" y="-Radius + Diameter/2"/>
        </polygon>
      </symbol>
      <port name="End 1" function="air" kind="duct" form="spigot" size="Diameter" direction="-x"/>
      <component y="Radius" rotate="Angle">
        <port name="End 2" function="air" kind="duct" form="spigot" size="Diameter" y="-Radius" direction="+x"/>
      </component>
    </geometry>
  </series>

  <series id="Tee" class="DuctTee">
    <name>Tee</name>
    <name lang="de">T-Stück</name>

    <selection>
      <choose property="Diameter" values="100 | 125 | 160 | 200 | 250 | 315 | 400 | 500 | 630"/>
      <choose property="BranchDiameter" values="100 | 125 | 160 | 200 | 250 | 315 | 400 | 500 | 630"/>
    </selection>

    <rule name="the branch is no larger than the duct">
      <holds>BranchDiameter &lt;= Diameter</holds>
    </rule>

    <use shared="round-fitting"/>
    <values LossCoefficient="0.1"/>
    <formula property="Length">BranchDiameter + 120</formula>
    <formula property="Mass">4.7 * PI() * (Diameter * Length + BranchDiameter * 60) / 1e6</formula>
    <productName>Tee {Diameter} / {BranchDiameter}</productName>
    <productName lang="de">T-Stück {Diameter} / {BranchDiameter}</productName>
    <article number="DT-{Diameter}-{BranchDiameter}"/>

    <geometry colour="#A9B0B5">
      <mounting on="ceiling" elevation="50"/>
      <tee x="-Length/2" direction="+x" diameter="Diameter" wall="SheetThickness" length="Length"
           branchDiameter="BranchDiameter" branchLength="Diameter/2 + 60"/>
      <symbol>
        <rectangle x="-Length/2" y="-Diameter/2" dx="Length" dy="Diameter"/>
        <rectangle x="-BranchDiameter/2" y="Diameter/2" dx="BranchDiameter" dy="60"/>
      </symbol>
      <port name="End 1" function="air" kind="duct" form="spigot" size="Diameter" x="-Length/2" direction="-x"/>
      <port name="End 2" function="air" kind="duct" form="spigot" size="Diameter" x="Length/2" direction="+x"/>
      <port name="Branch" function="air" kind="duct" form="spigot" size="BranchDiameter" y="Diameter/2 + 60" direction="+y"/>
    </geometry>
  </series>

  <series id="Reducer" class="DuctTransition">
    <name>Reducer</name>
    <name lang="de">Reduzierung</name>

    <selection>
      <choose property="Diameter" values="125 | 160 | 200 | 250 | 315 | 400 | 500 | 630"/>
      <choose property="OutletDiameter" values="100 | 125 | 160 | 200 | 250 | 315 | 400 | 500"/>
    </selection>

    <rule name="a reducer goes down to half the diameter at most">
      <holds>OutletDiameter &lt; Diameter .AND. 2 * OutletDiameter >= Diameter</holds>
    </rule>

    <use shared="round-fitting"/>
    <!-- 0.1 of the dynamic pressure in the outlet, which is the narrowest place. -->
    <values LossCoefficient="0.1"/>
    <formula property="FreeArea">PI() / 4 * (OutletDiameter / 1000) ** 2</formula>
    <formula property="HydraulicDiameter">OutletDiameter</formula>
    <formula property="Length">Diameter - OutletDiameter + 95</formula>
    <formula property="Mass">4.7 * PI() * (Diameter + OutletDiameter) / 2 * Length / 1e6</formula>
    <productName>Reducer {Diameter} / {OutletDiameter}</productName>
    <productName lang="de">Reduzierung {Diameter} / {OutletDiameter}</productName>
    <article number="DU-{Diameter}-{OutletDiameter}"/>

    <geometry colour="#A9B0B5">
      <mounting on="ceiling" elevation="50"/>
      <component direction="+x">
        <duct diameter="Diameter" wall="SheetThickness" length="40"/>
        <transition z="40" diameter="Diameter" endDiameter="OutletDiameter" wall="SheetThickness" length="Length - 80"/>
        <duct z="Length - 40" diameter="OutletDiameter" wall="SheetThickness" length="40"/>
      </component>
      <symbol>
        <rectangle y="-Diameter/2" dx="40" dy="Diameter"/>
        <line><point x="40" y="Diameter/2"/><point x="Length - 40" y="OutletDiameter/2"/></line>
        <line><point x="40" y="-Diameter/2"/><point x="Length - 40" y="-OutletDiameter/2"/></line>
        <rectangle x="Length - 40" y="-OutletDiameter/2" dx="40" dy="OutletDiameter"/>
      </symbol>
      <port name="End 1" function="air" kind="duct" form="spigot" size="Diameter" direction="-x"/>
      <port name="End 2" function="air" kind="duct" form="spigot" size="OutletDiameter" x="Length" direction="+x"/>
    </geometry>
  </series>
</catalogue>
