<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional maker. The curves are those of real fans, by way of the IBPSA Modelica library: see ../README.md. -->
<catalogue xmlns="urn:plenum:iso16757" format="1" id="example-fans" version="2026.1" date="2026-12-21">
  <name>Centrifugal fans</name>
  <name lang="de">Radialventilatoren</name>
  <manufacturer name="Example Air" gln="9520000200015" url="https://air.example" email="service@air.example" phone="+44 20 7946 0200" street="2 Example Road" postalCode="00002" town="Exampletown" country="Exampleland">
    <warranty parts="2 years" labour="2 years">
      <description>Faults of material and workmanship, from the day of commissioning.</description>
      <description lang="de">Material- und Herstellungsfehler, ab dem Tag der Inbetriebnahme.</description>
    </warranty>
    <partner name="Example Drives" email="parts@drives.example" phone="+44 20 7946 0500" town="Exampletown"/>
  </manufacturer>

  <series id="Centrifugal" class="BackwardCurvedFan">
    <name>Centrifugal fan</name>
    <name lang="de">Radialventilator</name>

    <selection>
      <choose property="Size" values="12 | 13 | 15 | 16 | 18"/>
      <choose property="Discharge" values="tophorizontal | upblast" default="tophorizontal"/>
    </selection>

    <productName>Centrifugal fan {Size}</productName>
    <productName lang="de">Radialventilator {Size}</productName>
    <description>Double-inlet fan with backward-inclined blades, on a base frame with its motor and belt drive.</description>
    <description lang="de">Zweiseitig saugender Ventilator mit rückwärts geneigten Schaufeln, mit Motor und Riemenantrieb auf einem Grundrahmen.</description>
    <article number="CF-{Size}-{UPPER(SUBSTRING(Discharge, 1, 2))}"/>
    <values Speed="100" Drive="beltdrive" DriveEfficiency="86"/>
    <block property="TemperatureRange" minimum="-20" maximum="80"/>

    <function property="ElectricalPower">
      <parameter property="Speed" min="20" max="100"/>
      <formula>ShaftPower * 100 / DriveEfficiency</formula>
    </function>
    <function property="Efficiency" unit="1">
      <parameter property="Speed" min="20" max="100"/>
      <formula>PressureRise * VolumeFlow / 3600 / ElectricalPower</formula>
    </function>
    <function property="SpecificFanPower">
      <parameter property="Speed" min="20" max="100"/>
      <formula>ElectricalPower / (VolumeFlow / 3600)</formula>
    </function>

    <!-- The shaft runs along Y. Every size is the same shape, scaled by its impeller. -->
    <library>
      real function D (real share IN)
        D = nint(share * GET_REAL_VALUE('ImpellerDiameter'))
      end function D
    </library>
    <geometry colour="#A9B0B5">
      <mounting on="floor"/>
      <component name="Base" colour="#4A4F54">
        <box x="-D(2.1)" y="-D(0.8)" dx="D(3.1)" dy="D(1.6)" dz="60"/>
        <repeat y="-D(0.7) - 8" count="2" stepY="2 * D(0.7) + 8">
          <pyramid x="-D(0.6)" z="60" dx="D(1.2)" dy="8" dz="D(0.42)" topDx="D(0.8)" topDy="8"/>
        </repeat>
      </component>
      <!-- Seen from the back, with the shaft at the origin. -->
      <component name="Scroll" y="D(0.7)" z="60 + D(1)" direction="-y">
        <extrusion if="Discharge == 'tophorizontal'" length="2 * D(0.7)">
          <polygon>
            <point x="D(0.7)" y="D(0.9) - D(1)"/>
            <point x="D(0.7)" y="D(0.9)"/>
            <point x="0" y="D(0.9)" arc="90"/>
            <point x="-D(0.8)" y="0" arc="90"/>
            <point x="0" y="-D(0.7)" arc="80"/>
            <point x="D(0.62)" y="D(0.9) - D(1)"/>
          </polygon>
          <circle diameter="D(0.94)"/>
        </extrusion>
        <extrusion if="Discharge == 'upblast'" length="2 * D(0.7)">
          <polygon>
            <point x="D(1) - D(0.1)" y="D(0.7)"/>
            <point x="-D(0.1)" y="D(0.7)"/>
            <point x="-D(0.1)" y="D(0.62)" arc="80"/>
            <point x="-D(0.7)" y="0" arc="90"/>
            <point x="0" y="-D(0.8)" arc="90"/>
            <point x="D(1) - D(0.1)" y="0"/>
          </polygon>
          <circle diameter="D(0.94)"/>
        </extrusion>
        <repeat z="D(0.7) - D(0.8)" count="2" stepZ="D(0.7) + D(0.8)" colour="#6B7176">
          <tube diameter="D(1)" wall="D(0.03)" length="D(0.8) - D(0.7)"/>
        </repeat>
      </component>
      <component name="Outlet" colour="#8A9196">
        <duct if="Discharge == 'tophorizontal'" x="D(0.7)" z="60 + D(0.9) + D(1)/2" direction="+x"
              width="2 * D(0.7)" height="D(1)" wall="3" length="D(1) - D(0.7)"/>
        <duct if="Discharge == 'upblast'" x="D(1)/2 - D(0.1)" z="60 + D(1) + D(0.7)"
              width="D(1)" height="2 * D(0.7)" wall="3" length="D(1.1) - D(0.7)"/>
        <!-- The scroll is solid, so a dark plate stands for its opening. -->
        <component y="3 - D(0.7)" colour="#26292C">
          <box if="Discharge == 'tophorizontal'" x="D(0.7)" z="63 + D(0.9)" dx="1" dy="2 * D(0.7) - 6" dz="D(1) - 6"/>
          <box if="Discharge == 'upblast'" x="3 - D(0.1)" z="60 + D(1) + D(0.7)" dx="D(1) - 6" dy="2 * D(0.7) - 6" dz="1"/>
        </component>
      </component>
      <component name="Impeller" y="-D(0.6)" z="60 + D(1)" direction="+y" colour="#383E42">
        <cylinder z="-D(0.2)" diameter="D(0.1)" length="D(1.6)" colour="#C5C7C4"/>
        <tube z="D(0.6)" diameter="D(0.9)" wall="D(0.4)" length="4"/>
        <repeat count="10" stepRotate="36">
          <box x="D(0.28)" rotate="50" dx="D(0.2)" dy="4" dz="D(1.2)"/>
        </repeat>
      </component>
      <component name="Motor" x="-D(1.6)" y="-D(0.55)" z="60 + D(0.4)" direction="+y" colour="#2B5C8A">
        <cone diameter="D(0.55)" endDiameter="D(0.7)" length="D(0.12)"/>
        <cylinder z="D(0.12)" diameter="D(0.7)" length="D(0.9)"/>
        <cylinder z="D(0.12) + D(0.9)" diameter="D(0.3)" length="D(0.18)" colour="#383E42"/>
        <box x="-D(0.15)" y="-D(0.47)" z="D(0.5)" dx="D(0.3)" dy="D(0.12)" dz="D(0.3)"/>
        <box x="-D(0.3)" y="D(0.35)" z="D(0.2)" dx="D(0.6)" dy="D(0.4) - D(0.35)" dz="D(0.7)"/>
      </component>
      <space kind="access"><box x="-D(2.1) - 600" y="-D(0.8)" z="100" dx="600" dy="D(1.6)" dz="1700"/></space>
      <symbol>
        <rectangle x="-D(2.1)" y="-D(0.8)" dx="D(3.1)" dy="D(1.6)"/>
        <circle diameter="D(1.2)"/>
        <line><point x="0" y="D(0.6)"/><point x="D(0.6)" y="0"/><point x="0" y="-D(0.6)"/></line>
      </symbol>
      <port name="Front inlet" function="supply" kind="duct" flow="in" form="flanged" size="D(1)" y="D(0.8)" z="60 + D(1)" direction="+y"/>
      <port name="Back inlet" function="supply" kind="duct" flow="in" form="flanged" size="D(1)" y="-D(0.8)" z="60 + D(1)" direction="-y"/>
      <port name="Outlet" function="supply" kind="duct" flow="out" form="flanged" size="2 * D(0.7)" height="D(1)"
            if="Discharge == 'tophorizontal'" x="D(1)" z="60 + D(0.9) + D(1)/2" direction="+x"/>
      <port name="Outlet" function="supply" kind="duct" flow="out" form="flanged" size="D(1)" height="2 * D(0.7)"
            if="Discharge == 'upblast'" x="D(1)/2 - D(0.1)" z="60 + D(1) + D(1.1)"/>
    </geometry>

    <!--
      The curves hold at full speed, in m3/h against Pa and W. By the affinity laws, flow follows the speed, pressure its
      square and power its cube.
    -->
    <index Size="12">
      <values ImpellerDiameter="310" NominalSpeed="4250" NominalVolumeFlow="8498.1" MotorPower="11 kW" Mass="165"/>
      <block property="PressureRange" minimum="0" maximum="2684.7"/>
      <function property="PressureRise">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 2</scale>
          <rows>
            3390.5   2684.7
            5090.1   2671.2
            6789.7   2536
            8498.1   2186.9
            10180    1698.2
            11889    1191.4
            13588    581.08
            15016    0
          </rows>
        </table>
      </function>
      <function property="ShaftPower">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 3</scale>
          <rows>
            3390.5   5309.4
            5090.1   6323.5
            6789.7   7188.5
            8498.1   7673.3
            10180    7889.5
            11889    8090.8
            13588    7785.1
            15016    7740.4
          </rows>
        </table>
      </function>
    </index>

    <index Size="13">
      <values ImpellerDiameter="345" NominalSpeed="4100" NominalVolumeFlow="10199" MotorPower="15 kW" Mass="205"/>
      <block property="PressureRange" minimum="0" maximum="3010.5"/>
      <function property="PressureRise">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 2</scale>
          <rows>
            3403.5   3010.5
            6807     3005.3
            10199    2632.2
            13591    1802.1
            16982    830.12
            19368    0
          </rows>
        </table>
      </function>
      <function property="ShaftPower">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 3</scale>
          <rows>
            3403.5   7091.6
            6807     9492.8
            10199    10954
            13591    11611
            16982    11849
            19368    11253
          </rows>
        </table>
      </function>
    </index>

    <index Size="15">
      <values ImpellerDiameter="380" NominalSpeed="3900" NominalVolumeFlow="13577" MotorPower="18.5 kW" Mass="250"/>
      <block property="PressureRange" minimum="0" maximum="3389.8"/>
      <function property="PressureRise">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 2</scale>
          <rows>
            6788.4   3389.8
            10175    3300.3
            13577    2894.6
            16963    2183.5
            20381    1409.1
            23767    479.37
            25297    0
          </rows>
        </table>
      </function>
      <function property="ShaftPower">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 3</scale>
          <rows>
            6788.4   12200
            10175    14631
            13577    16137
            16963    16808
            20381    17196
            23767    17285
            25297    16517
          </rows>
        </table>
      </function>
    </index>

    <index Size="16">
      <values ImpellerDiameter="420" NominalSpeed="3750" NominalVolumeFlow="16981" MotorPower="30 kW" Mass="345"/>
      <block property="PressureRange" minimum="0" maximum="3781.6"/>
      <function property="PressureRise">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 2</scale>
          <rows>
            10189    3781.6
            13585    3663.3
            16981    3302.9
            20377    2706
            23774    2047.1
            27170    1323.4
            30566    504.02
            32392    0
          </rows>
        </table>
      </function>
      <function property="ShaftPower">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 3</scale>
          <rows>
            10189    18642
            13585    21327
            16981    22960
            20377    23885
            23774    24496
            27170    24750
            30566    24466
            32392    23519
          </rows>
        </table>
      </function>
    </index>

    <index Size="18">
      <values ImpellerDiameter="465" NominalSpeed="3530" NominalVolumeFlow="20381" MotorPower="37 kW" Mass="430"/>
      <block property="PressureRange" minimum="0" maximum="4223.5"/>
      <function property="PressureRise">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 2</scale>
          <rows>
            10202    4223.5
            13595    4203.5
            16988    4106.8
            20381    3913.3
            23774    3532.9
            27190    2855.7
            30583    2105.1
            33976    1274.4
            37369    457.05
            39077    0
          </rows>
        </table>
      </function>
      <function property="ShaftPower">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 3</scale>
          <rows>
            10202    23967
            13595    27487
            16988    30164
            20381    32237
            23774    33996
            27190    35167
            30583    35965
            33976    35883
            37369    35309
            39077    34168
          </rows>
        </table>
      </function>
    </index>

    <serviceLife expected="20 years"/>
    <job kind="inspection" every="3 months" takes="20 min">
      <name>Check the belt</name><name lang="de">Keilriemen prüfen</name>
      <description>Isolate the motor. Check the belt for wear and tension, and the pulleys for alignment.</description>
    </job>
    <job every="6 months" takes="15 min">
      <name>Grease the bearings</name><name lang="de">Lager schmieren</name>
      <description>Do it sooner after 2000 operating hours.</description>
    </job>
    <job every="1 year" takes="1 h">
      <name>Clean the impeller</name><name lang="de">Laufrad reinigen</name>
      <description>Remove deposits evenly, so that the impeller stays balanced.</description>
    </job>
    <spare number="VB-{Size}" supplier="Example Drives"><name>V-belt</name><name lang="de">Keilriemen</name></spare>
    <spare number="BS-{Size}" kind="set"><name>Bearing set</name><name lang="de">Lagersatz</name></spare>
    <spare number="LG-400" kind="lubricant"><name>Bearing grease, 400 g</name><name lang="de">Lagerfett, 400 g</name></spare>
    <document kind="manual" lang="en" file="media/centrifugal-fan-manual.txt"><name>Fitting and care</name><name lang="de">Montage und Pflege</name></document>
    <document kind="data-sheet" lang="en" file="media/centrifugal-fan-data-sheet.txt"><name>Data sheet</name><name lang="de">Datenblatt</name></document>
  </series>
</catalogue>
