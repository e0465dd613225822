<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional maker, and invented figures. -->
<catalogue xmlns="urn:plenum:iso16757" format="1" id="example-fire-dampers" version="2026.1" date="2026-12-21">
  <name>Fire dampers</name>
  <name lang="de">Brandschutzklappen</name>
  <manufacturer name="Example Air" gln="9520000200015" url="https://air.example" email="service@air.example" phone="+44 20 7946 0200" street="2 Example Road" postalCode="00002" town="Exampletown" country="Exampleland">
    <warranty parts="2 years" labour="2 years">
      <description>Faults of material and workmanship, from the day of commissioning.</description>
      <description lang="de">Material- und Herstellungsfehler, ab dem Tag der Inbetriebnahme.</description>
    </warranty>
    <partner name="Example Drives" email="parts@drives.example" phone="+44 20 7946 0500" town="Exampletown"/>
  </manufacturer>

  <series id="FireDamper" class="FireDamper">
    <name>Fire damper</name>
    <name lang="de">Brandschutzklappe</name>

    <selection>
      <choose property="Shape" values="round | rectangular">
        <case values="round">
          <choose property="Diameter" values="100 | 125 | 160 | 200 | 250 | 315 | 400 | 500 | 630"/>
        </case>
        <case values="rectangular">
          <choose property="Width" values="200..1500 step 50"/>
          <choose property="Height" values="200..800 step 50"/>
        </case>
      </choose>
      <choose property="Actuator">
        <option value="manual"><name>Fusible link, opened by hand</name><name lang="de">Schmelzlot, Handbetätigung</name></option>
        <option value="compact-24"><name>Compact spring return, 24 V</name><name lang="de">Kompakt-Federrücklauf, 24 V</name></option>
        <option value="spring-24"><name>Spring return, 24 V</name><name lang="de">Federrücklauf, 24 V</name></option>
        <option value="spring-230"><name>Spring return, 230 V</name><name lang="de">Federrücklauf, 230 V</name></option>
        <option value="ex-230"><name>Explosion-proof, 230 V</name><name lang="de">Explosionsgeschützt, 230 V</name></option>
        <option value="pneumatic"><name>Pneumatic</name><name lang="de">Pneumatisch</name></option>
      </choose>
      <choose property="ReleaseTemperature" values="72 | 95" default="72"/>
    </selection>

    <!-- Three things decide which products exist: the listed indexes, a declared rule and the maker's function. -->
    <indexes columns="Shape; Diameter; LossCoefficient; Mass">
      round;       100; 0.62;  2.3
      round;       125; 0.51;  2.7
      round;       160; 0.41;  3.3
      round;       200; 0.34;  4.1
      round;       250; 0.28;  5.2
      round;       315; 0.23;  6.8
      round;       400; 0.19;  9.6
      round;       500; 0.16; 13.4
      round;       630; 0.14; 19.0
      rectangular;    ; 0.35;
    </indexes>

    <rule name="the compact actuator turns blades up to 315 mm">
      <if Actuator="compact-24"/>
      <then Diameter="..315"/>
    </rule>

    <rule name="the actuator must suit the shape and the release temperature">
      <completes function="Suits"/>
    </rule>
    <library><![CDATA[
      // What is not chosen yet comes in empty. The function fills it in, and says whether such a product exists.
      logical function Suits (string Shape INOUT, string Actuator INOUT, string ReleaseTemperature INOUT)
        if (Actuator == '') Actuator = 'manual'
        if (ReleaseTemperature == '') ReleaseTemperature = '72'
        if (Shape == '') Shape = merge('round', 'rectangular', Actuator == 'compact-24')
        select case (Actuator)
          case ('compact-24')
            Suits = Shape == 'round' .and. ReleaseTemperature == '72'
          case ('ex-230')
            Suits = Shape == 'rectangular' .and. ReleaseTemperature == '72'
          case ('pneumatic')
            Suits = Shape == 'rectangular'
          case default
            Suits = .true.
        end select
      end function Suits
    ]]></library>

    <values FireResistance="EI 90 S" Operation="automatic" Length="400" BladeThickness="25"/>
    <when Actuator="manual"><values Operation="manual"/></when>
    <block property="TemperatureRange" minimum="-20" maximum="50"/>
    <block property="PressureRange" minimum="-1500" maximum="1500"/>
    <description>Fire damper for solid walls and floors, with a steel casing and a calcium silicate blade.</description>
    <description lang="de">Brandschutzklappe für massive Wände und Decken, mit Stahlgehäuse und Klappenblatt aus Kalziumsilikat.</description>

    <function property="Velocity">
      <formula>VolumeFlow / 3600 / FreeArea</formula>
    </function>
    <function property="PressureLoss">
      <formula>LossCoefficient * 1.2 / 2 * Velocity ** 2</formula>
    </function>

    <when Shape="round">
      <formula property="FreeArea">(PI() / 4 * Diameter - BladeThickness) * Diameter / 1e6</formula>
      <productName>Fire damper {Diameter}, {Actuator}</productName>
      <productName lang="de">Brandschutzklappe {Diameter}, {Actuator}</productName>
      <article number="FR-{Diameter}-{ReleaseTemperature}"><name>Damper</name><name lang="de">Klappe</name></article>
      <article number="FA-{UPPER(Actuator)}"><name>Actuator</name><name lang="de">Antrieb</name></article>
      <geometry colour="#A9B0B5">
        <mounting on="ceiling" elevation="50"/>
        <component name="Casing" x="-Length/2" direction="+x">
          <duct diameter="Diameter" wall="1" length="Length"/>
          <tube z="Length/2 - 130" diameter="Diameter + 40" wall="20" length="60" colour="#D9D4C7"/>
        </component>
        <component name="Blade" colour="#D9D4C7">
          <cylinder z="-BladeThickness/2" diameter="MIN(Diameter - 12, Length)" length="BladeThickness"/>
        </component>
        <component name="Actuator" y="Diameter/2">
          <cylinder direction="+y" diameter="20" length="12"/>
          <box if="Actuator == 'manual'" x="-15" y="12" z="-12" dx="145" dy="8" dz="24" colour="#B3261E"/>
          <cylinder if="Actuator == 'manual'" x="115" y="20" direction="+y" diameter="20" length="10" colour="#26292C"/>
          <box if="Actuator /= 'manual'" x="-50" y="12" z="-45" dx="190" dy="52" dz="90" colour="#E07B1A"/>
          <cylinder if="Actuator /= 'manual'" y="64" direction="+y" diameter="50" length="6" colour="#26292C"/>
        </component>
        <space kind="access"><box x="-50" y="Diameter/2 + 70" z="-50" dx="250" dy="300" dz="100"/></space>
        <symbol>
          <rectangle x="-Length/2" y="-Diameter/2" dx="Length" dy="Diameter"/>
          <line><point x="-Length/2" y="-Diameter/2"/><point x="Length/2" y="Diameter/2"/></line>
          <circle diameter="30"/>
        </symbol>
        <port name="End 1" function="air" kind="duct" form="spigot" size="Diameter" x="-Length/2" direction="-x"/>
        <port name="End 2" function="air" kind="duct" form="spigot" size="Diameter" x="Length/2" direction="+x"/>
      </geometry>
    </when>
    <when Shape="rectangular">
      <formula property="FreeArea">Width * (Height - BladeThickness) / 1e6</formula>
      <formula property="Mass">4 + 9 * (Width + Height) / 1000 + 22 * Width * Height / 1e6</formula>
      <productName>Fire damper {Width} x {Height}, {Actuator}</productName>
      <productName lang="de">Brandschutzklappe {Width} x {Height}, {Actuator}</productName>
      <article number="FK-{Width}x{Height}-{ReleaseTemperature}"><name>Damper</name><name lang="de">Klappe</name></article>
      <article number="FA-{UPPER(Actuator)}"><name>Actuator</name><name lang="de">Antrieb</name></article>
      <geometry colour="#A9B0B5">
        <mounting on="ceiling" elevation="50"/>
        <component name="Casing" x="-Length/2" direction="+x">
          <duct width="Width" height="Height" wall="1" length="Length"/>
          <repeat count="2" stepZ="Length - 5" colour="#8A9196">
            <duct width="Width + 60" height="Height + 60" wall="30" length="5"/>
          </repeat>
          <duct z="Length/2 - 130" width="Width + 40" height="Height + 40" wall="20" length="60" colour="#D9D4C7"/>
        </component>
        <component name="Blade" colour="#D9D4C7">
          <box x="-MIN(Height, Length)/2" y="3 - Width/2" z="-BladeThickness/2" dx="MIN(Height, Length)" dy="Width - 6" dz="BladeThickness"/>
        </component>
        <component name="Actuator" y="Width/2">
          <cylinder direction="+y" diameter="20" length="12"/>
          <box if="Actuator == 'manual'" x="-15" y="12" z="-12" dx="145" dy="8" dz="24" colour="#B3261E"/>
          <cylinder if="Actuator == 'manual'" x="115" y="20" direction="+y" diameter="20" length="10" colour="#26292C"/>
          <box if="Actuator /= 'manual'" x="-50" y="12" z="-45" dx="190" dy="52" dz="90" colour="#E07B1A"/>
          <cylinder if="Actuator /= 'manual'" y="64" direction="+y" diameter="50" length="6" colour="#26292C"/>
        </component>
        <space kind="access"><box x="-50" y="Width/2 + 70" z="-50" dx="250" dy="300" dz="100"/></space>
        <symbol>
          <rectangle x="-Length/2" y="-Width/2" dx="Length" dy="Width"/>
          <line><point x="-Length/2" y="-Width/2"/><point x="Length/2" y="Width/2"/></line>
          <circle diameter="30"/>
        </symbol>
        <port name="End 1" function="air" kind="duct" form="flanged" size="Width" height="Height" x="-Length/2" direction="-x"/>
        <port name="End 2" function="air" kind="duct" form="flanged" size="Width" height="Height" x="Length/2" direction="+x"/>
      </geometry>
    </when>

    <!-- With a fusible link the damper is one article; any other actuator is ordered beside it. -->
    <when Shape="round" Actuator="manual"><article number="FR-{Diameter}-{ReleaseTemperature}-M"/></when>
    <when Shape="rectangular" Actuator="manual"><article number="FK-{Width}x{Height}-{ReleaseTemperature}-M"/></when>

    <serviceLife expected="20 years"/>
    <job kind="test" every="6 months" takes="15 min">
      <name>Test the closing</name><name lang="de">Schließfunktion prüfen</name>
      <description>Release the damper, check that the blade closes fully and latches, open it again, and log the test.</description>
    </job>
    <job kind="inspection" every="1 year" takes="20 min">
      <name>Inspect and clean</name><name lang="de">Inspizieren und reinigen</name>
      <description>Check the blade, the seals and the mortar around the casing, and remove dust.</description>
    </job>
    <spare number="{MERGE('FL', 'TR', Actuator == 'manual')}-{ReleaseTemperature}"><name>Thermal release</name><name lang="de">Thermische Auslösung</name></spare>
    <!-- A number that comes to nothing leaves the spare out. -->
    <spare number="{MERGE('', 'FA-' + UPPER(Actuator), Actuator == 'manual')}" supplier="Example Drives"><name>Actuator</name><name lang="de">Antrieb</name></spare>
    <document kind="manual" lang="en" file="media/fire-damper-manual.txt"><name>Fitting and care</name><name lang="de">Montage und Pflege</name></document>
    <document kind="data-sheet" lang="en" file="media/fire-damper-data-sheet.txt"><name>Data sheet</name><name lang="de">Datenblatt</name></document>
  </series>
</catalogue>
