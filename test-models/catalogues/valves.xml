<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional maker, and invented figures. -->
<catalogue xmlns="urn:plenum:iso16757" format="1" id="example-valves" version="2026.1" date="2026-12-21">
  <name>Heating valves</name>
  <name lang="de">Heizungsventile</name>
  <manufacturer name="Example Valves" gln="9520000300012" url="https://valves.example" email="service@valves.example" phone="+44 20 7946 0400" street="4 Example Road" postalCode="00004" town="Exampletown" country="Exampleland">
    <warranty parts="2 years" labour="2 years">
      <description>Faults of material and workmanship, from the day of commissioning.</description>
      <description lang="de">Material- und Herstellungsfehler, ab dem Tag der Inbetriebnahme.</description>
    </warranty>
  </manufacturer>

  <!-- Both series give Kv for each whole presetting. Between two of them it is taken to grow evenly. -->
  <shared id="by-presetting">
    <formula property="ConnectionSize">REAL(Size)</formula>
    <formula property="Kv">GET_REAL_VALUE('KvByPresetting', GET_COUNT('KvByPresetting'))</formula>
    <formula property="Presetting">GET_COUNT('KvByPresetting')</formula>

    <function property="PressureLoss" unit="bar">
      <script><![CDATA[
        real function PressureLoss (real flow IN, real setting IN)
          integer last, below
          real low, high
          last = GET_COUNT('KvByPresetting')
          if (setting < 1 .or. setting > last) stop CONCAT('Presetting must be from 1 to ', last)
          below = min(floor(setting), last - 1)
          low = GET_REAL_VALUE('KvByPresetting', below)
          high = GET_REAL_VALUE('KvByPresetting', below + 1)
          PressureLoss = (flow / (low + (high - low) * (setting - below))) ** 2
        end function PressureLoss
      ]]></script>
    </function>
    <function property="RequiredPresetting">
      <parameter property="AvailablePressure" unit="bar" min="0.001"/>
      <script><![CDATA[
        real function RequiredPresetting (real flow IN, real pressure IN)
          integer below
          real kv, low, high
          kv = flow / sqrt(pressure)
          if (kv < GET_REAL_VALUE('KvByPresetting', 1)) stop 'the valve is too large: even presetting 1 lets more through'
          do below = 1, GET_COUNT('KvByPresetting') - 1
            low = GET_REAL_VALUE('KvByPresetting', below)
            high = GET_REAL_VALUE('KvByPresetting', below + 1)
            RequiredPresetting = below + (kv - low) / (high - low)
            if (kv <= high) return
          end do
          stop 'the valve is too small: even fully open it lets less through'
        end function RequiredPresetting
      ]]></script>
    </function>
  </shared>

  <series id="Thermostatic" class="ThermostaticValve">
    <name>Thermostatic radiator valve</name>
    <name lang="de">Thermostatventil</name>

    <selection>
      <choose property="Design">
        <option value="straight"><name>Straight</name><name lang="de">Durchgang</name></option>
        <option value="angle"><name>Angle</name><name lang="de">Eck</name></option>
      </choose>
      <choose property="Size" values="10 | 15 | 20"/>
    </selection>

    <indexes columns="Design; Size; FittingLength; Mass; Article; GTIN">
      straight; 10; 85;  0.19; TV-1010; 9520000310011
      straight; 15; 95;  0.24; TV-1020; 9520000310028
      straight; 20; 106; 0.37; TV-1030; 9520000310035
      angle;    10; 52;  0.19; TV-1040; 9520000310042
      angle;    15; 58;  0.24; TV-1050; 9520000310059
      angle;    20; 66;  0.37; TV-1060; 9520000310066
    </indexes>

    <use shared="by-presetting"/>
    <values KvByPresetting="0.05 | 0.09 | 0.15 | 0.25 | 0.35 | 0.46 | 0.57 | 0.67" PressureRating="10 bar" CloseOffPressure="0.6 bar"/>
    <block property="TemperatureRange" minimum="2" maximum="120"/>
    <when Design="straight"><values Pattern="straight_2_port"/></when>
    <when Design="angle"><values Pattern="angled_2_port"/></when>

    <productName>Thermostatic valve DN {Size}, {Design}</productName>
    <productName lang="de">Thermostatventil DN {Size}, {MERGE('Eck', 'Durchgang', Design == 'angle')}</productName>
    <description>Nickel-plated brass valve with eight presettings and a thermostatic head. Kv holds at a proportional band of 2 K.</description>
    <description lang="de">Ventil aus vernickeltem Messing mit acht Voreinstellungen und Thermostatkopf. Kv gilt bei 2 K Regeldifferenz.</description>

    <geometry colour="#B8BCC0">
      <mounting on="wall" elevation="650" gap="45"/>
      <!-- The seat is at the origin, the radiator towards +X, and the head points into the room. -->
      <define id="nut">
        <extrusion length="12">
          <polygon>
            <point x="19" y="0"/><point x="9.5" y="16.5"/><point x="-9.5" y="16.5"/>
            <point x="-19" y="0"/><point x="-9.5" y="-16.5"/><point x="9.5" y="-16.5"/>
          </polygon>
          <circle diameter="ConnectionSize"/>
        </extrusion>
      </define>
      <component name="Body">
        <cylinder y="-18" direction="+y" diameter="34" length="48"/>
        <component if="Design == 'straight'" x="-FittingLength/2" direction="+x">
          <instance of="nut"/>
          <tube z="12" diameter="ConnectionSize + 6" wall="3" length="FittingLength/2 - 23"/>
        </component>
        <component if="Design == 'angle'" z="-30">
          <instance of="nut"/>
          <tube z="12" diameter="ConnectionSize + 6" wall="3" length="7"/>
        </component>
        <tube x="11" direction="+x" diameter="ConnectionSize + 6" wall="3" length="MERGE(FittingLength, FittingLength/2, Design == 'angle') - 23"/>
        <instance of="nut" x="MERGE(FittingLength, FittingLength/2, Design == 'angle')" direction="-x"/>
      </component>
      <component name="Thermostatic head" y="30" direction="+y" colour="#F1F0EA">
        <prism sides="12" diameter="38" length="10" colour="#8A9196"/>
        <cone z="10" diameter="40" endDiameter="48" length="14"/>
        <cylinder z="24" diameter="46" length="45"/>
        <repeat z="40" count="12" stepRotate="30"><box x="22.9" y="-2" dx="2" dy="4" dz="29"/></repeat>
        <cone z="69" diameter="46" endDiameter="38" length="6"/>
      </component>
      <symbol>
        <polygon><point x="0" y="0"/><point x="-30" y="15"/><point x="-30" y="-15"/></polygon>
        <polygon><point x="0" y="0"/><point x="30" y="-15"/><point x="30" y="15"/></polygon>
        <line><point x="0" y="0"/><point x="0" y="40"/></line>
        <circle y="60" diameter="40"/>
      </symbol>
      <port name="Inlet" function="supply" flow="in" form="threaded" size="ConnectionSize"
            if="Design == 'straight'" x="-FittingLength/2" direction="-x"/>
      <port name="Inlet" function="supply" flow="in" form="threaded" size="ConnectionSize"
            if="Design == 'angle'" z="-30" direction="-z"/>
      <port name="Outlet" function="supply" flow="out" form="threaded" size="ConnectionSize"
            x="MERGE(FittingLength, FittingLength/2, Design == 'angle')" direction="+x"/>
    </geometry>

    <serviceLife expected="20 years"/>
    <job kind="test" every="1 year" takes="5 min">
      <name>Work the valve</name><name lang="de">Ventil betätigen</name>
      <description>Before the heating season, turn the head from stop to stop and check that the pin moves.</description>
    </job>
    <spare number="TH-30"><name>Thermostatic head</name><name lang="de">Thermostatkopf</name></spare>
    <spare number="VI-{Size}"><name>Valve insert</name><name lang="de">Ventileinsatz</name></spare>
    <document kind="manual" lang="en" file="media/thermostatic-valve-manual.txt"><name>Fitting and care</name><name lang="de">Montage und Pflege</name></document>
    <document kind="data-sheet" lang="en" file="media/thermostatic-valve-data-sheet.txt"><name>Data sheet</name><name lang="de">Datenblatt</name></document>
  </series>

  <series id="Balancing" class="BalancingValve">
    <name>Balancing valve</name>
    <name lang="de">Strangregulierventil</name>

    <selection>
      <choose property="Size" values="15 | 20 | 25 | 32 | 40 | 50"/>
    </selection>

    <!-- The presetting is the number of turns of the handwheel. -->
    <indexes columns="Size; FittingLength; Mass; KvByPresetting; Article; GTIN">
      15; 90;  0.68; 0.21 | 0.57 | 1.38 | 2.50; BV-2010; 9520000320010
      20; 97;  0.77; 0.76 | 1.90 | 3.85 | 5.60; BV-2020; 9520000320027
      25; 110; 0.93; 1.05 | 3.60 | 6.90 | 8.80; BV-2030; 9520000320034
      32; 124; 1.3;  1.90 | 4.70 | 9.50 | 14.0; BV-2040; 9520000320041
      40; 130; 1.6;  3.30 | 6.20 | 12.6 | 19.5; BV-2050; 9520000320058
      50; 155; 2.4;  4.20 | 11.5 | 26.0 | 33.0; BV-2060; 9520000320065
    </indexes>

    <use shared="by-presetting"/>
    <values Pattern="straight_2_port" PressureRating="25 bar"/>
    <block property="TemperatureRange" minimum="-20" maximum="120"/>

    <productName>Balancing valve DN {Size}</productName>
    <productName lang="de">Strangregulierventil DN {Size}</productName>
    <description>Brass valve with a handwheel, for presetting, measuring and shutting off.</description>
    <description lang="de">Ventil aus Messing mit Handrad, zum Voreinstellen, Messen und Absperren.</description>

    <geometry colour="#B5924C">
      <mounting on="wall" elevation="1200" gap="50"/>
      <component name="Body">
        <repeat count="2" stepRotate="180">
          <difference x="FittingLength/2 - 18" direction="+x">
            <prism sides="6" diameter="ConnectionSize * 1.2 + 18" length="18"/>
            <cylinder diameter="ConnectionSize + 4" length="18"/>
          </difference>
        </repeat>
        <cylinder x="18 - FittingLength/2" direction="+x" diameter="ConnectionSize + 14" length="FittingLength - 36"/>
        <cone z="ConnectionSize * 0.4 + 4" diameter="ConnectionSize * 0.7 + 12" endDiameter="22" length="ConnectionSize * 0.6 + 41"/>
      </component>
      <component name="Handwheel" z="ConnectionSize + 45" colour="#B3261E">
        <cylinder diameter="26" length="30"/>
        <repeat z="20" count="4" stepRotate="90"><box x="12.5" y="-4" dx="11" dy="8" dz="6"/></repeat>
        <torus z="23" radius="29" diameter="12"/>
      </component>
      <component name="Test points" y="ConnectionSize/2 + 5" direction="+y">
        <repeat x="-12" count="2" stepX="24"><cylinder diameter="9" length="12"/></repeat>
        <cylinder x="-12" z="12" diameter="12" length="12" colour="#B3261E"/>
        <cylinder x="12" z="12" diameter="12" length="12" colour="#2B5C8A"/>
      </component>
      <symbol>
        <polygon><point x="0" y="0"/><point x="-FittingLength/2" y="25"/><point x="-FittingLength/2" y="-25"/></polygon>
        <polygon><point x="0" y="0"/><point x="FittingLength/2" y="-25"/><point x="FittingLength/2" y="25"/></polygon>
      </symbol>
      <port name="Inlet" function="return" flow="in" form="threaded" size="ConnectionSize" x="-FittingLength/2" direction="-x"/>
      <port name="Outlet" function="return" flow="out" form="threaded" size="ConnectionSize" x="FittingLength/2" direction="+x"/>
    </geometry>

    <serviceLife expected="25 years"/>
    <job kind="adjustment" every="5 years" takes="15 min">
      <name>Check the presetting</name><name lang="de">Voreinstellung prüfen</name>
      <description>Measure the flow at the test points, and compare it with the balancing record.</description>
    </job>
    <spare number="HW-{Size}"><name>Handwheel</name><name lang="de">Handrad</name></spare>
    <spare number="TP-2" kind="set"><name>Test points, pair</name><name lang="de">Messnippel, Paar</name></spare>
    <document kind="manual" lang="en" file="media/balancing-valve-manual.txt"><name>Fitting and care</name><name lang="de">Montage und Pflege</name></document>
    <document kind="data-sheet" lang="en" file="media/balancing-valve-data-sheet.txt"><name>Data sheet</name><name lang="de">Datenblatt</name></document>
  </series>
</catalogue>
