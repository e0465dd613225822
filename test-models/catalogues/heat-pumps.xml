<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional maker, and invented figures. -->
<catalogue xmlns="urn:plenum:iso16757" format="1" id="example-heat-pumps" version="2026.1" date="2026-12-21">
  <name>Heat pumps</name>
  <name lang="de">Wärmepumpen</name>
  <manufacturer name="Example Heating" gln="9520000000011" url="https://heating.example" email="service@heating.example" phone="+44 20 7946 0100" street="1 Example Road" postalCode="00001" town="Exampletown" country="Exampleland">
    <warranty parts="2 years" labour="2 years">
      <description>Faults of material and workmanship, from the day of commissioning.</description>
      <description lang="de">Material- und Herstellungsfehler, ab dem Tag der Inbetriebnahme.</description>
    </warranty>
  </manufacturer>

  <series id="HeatPump" class="HeatPump">
    <name>Heat pump</name>
    <name lang="de">Wärmepumpe</name>

    <!-- The selection tree of the standard's example, with the size added. -->
    <selection>
      <choose property="Use" default="heating">
        <option value="heating"><name>Heating</name><name lang="de">Heizen</name></option>
        <option value="hot-water"><name>Heating and hot water</name><name lang="de">Heizen und Warmwasser</name></option>
        <option value="cooling"><name>Heating and cooling</name><name lang="de">Heizen und Kühlen</name></option>
        <choose property="Type">
          <option value="air-water"><name>Air to water</name><name lang="de">Luft/Wasser</name></option>
          <option value="brine-water"><name>Brine to water</name><name lang="de">Sole/Wasser</name></option>
          <option value="water-water"><name>Water to water</name><name lang="de">Wasser/Wasser</name></option>
          <case values="air-water">
            <choose property="HeatSource">
              <option value="outdoor-air"><name>Outdoor air</name><name lang="de">Außenluft</name></option>
            </choose>
          </case>
          <case values="brine-water">
            <choose property="HeatSource" default="borehole">
              <option value="borehole"><name>Borehole</name><name lang="de">Erdsonde</name></option>
              <option value="collector"><name>Ground collector</name><name lang="de">Erdkollektor</name></option>
            </choose>
          </case>
          <case values="water-water">
            <choose property="HeatSource">
              <option value="groundwater"><name>Groundwater</name><name lang="de">Grundwasser</name></option>
            </choose>
          </case>
          <choose property="Size" values="6 | 9 | 13"/>
        </choose>
        <choose property="OperatingMode" default="monoenergetic">
          <case values="monoenergetic">
            <choose property="ExtraHeatGenerator">
              <option value="electric"><name>Electric heater</name><name lang="de">Elektroheizstab</name></option>
            </choose>
          </case>
          <case values="bivalent">
            <choose property="ExtraHeatGenerator">
              <option value="gas-boiler"><name>Gas boiler</name><name lang="de">Gaskessel</name></option>
              <option value="oil-boiler"><name>Oil boiler</name><name lang="de">Ölkessel</name></option>
            </choose>
          </case>
        </choose>
        <choose property="Construction" default="compact">
          <option value="compact"><name>One unit</name><name lang="de">Kompakt</name></option>
          <option value="split"><name>Split</name><name lang="de">Split</name></option>
          <case values="compact">
            <choose property="InstallationPlace" default="outdoor">
              <option value="indoor"><name>Indoors</name><name lang="de">Innen</name></option>
              <option value="outdoor"><name>Outdoors</name><name lang="de">Außen</name></option>
            </choose>
          </case>
          <case values="split">
            <choose property="InstallationPlace">
              <option value="both"><name>Indoors and outdoors</name><name lang="de">Innen und außen</name></option>
            </choose>
          </case>
        </choose>
        <choose property="DriveEnergy">
          <option value="electricity"><name>Electricity</name><name lang="de">Strom</name></option>
          <choose property="WorkingPrinciple">
            <option value="compression"><name>Compression</name><name lang="de">Kompression</name></option>
          </choose>
        </choose>
      </choose>
    </selection>

    <rule name="heat pumps for brine and water are one unit, and stand indoors">
      <if Type="brine-water | water-water"/>
      <then Construction="compact" InstallationPlace="indoor"/>
    </rule>
    <rule name="an air-to-water heat pump needs help on the coldest days">
      <never Type="air-water" OperatingMode="monovalent"/>
    </rule>

    <!-- The nominal output holds at a supply of 35 °C, with air at 7 °C, brine at 0 °C or water at 10 °C. -->
    <indexes columns="Type; Size; NominalOutput; MinimumOutput; NominalElectricalPower; SCOP; RefrigerantMass; Width; Height; Mass; NominalSoundPower">
      air-water;   6;  6 kW;  1.9 kW; 2.9 kW; 4.7;  0.9; 1100; 850;  105; 52
      air-water;   9;  9 kW;  2.8 kW; 4.2 kW; 4.75; 1.1; 1100; 1050; 128; 55
      air-water;   13; 13 kW; 4 kW;   6.1 kW; 4.6;  1.4; 1100; 1400; 167; 58
      brine-water; 6;  6 kW;  1.8 kW; 2.6 kW; 5.2;  0.6; 600;  1050; 130; 40
      brine-water; 9;  9 kW;  2.7 kW; 3.8 kW; 5.3;  0.8; 600;  1050; 142; 42
      brine-water; 13; 13 kW; 3.9 kW; 5.5 kW; 5.25; 1.0; 600;  1250; 165; 45
      water-water; 13; 13 kW; 3.9 kW; 4.3 kW; 6.4;  0.9; 600;  1250; 158; 44
    </indexes>

    <values Load="100" Refrigerant="R290" Depth="620" ConnectionSize="25" WaterContent="4" PressureRating="3 bar"/>
    <block property="SupplyTemperatureRange" minimum="25" maximum="65"/>
    <block property="VoltageRange" minimum="360" maximum="440"/>

    <productName>Heat pump {Type} {Size}</productName>
    <productName lang="de">{REPLACE(REPLACE(REPLACE(REPLACE(Type, 'air', 'Luft'), 'brine', 'Sole'), 'water', 'Wasser'), '-', '/')}-Wärmepumpe {Size}</productName>
    <description>Heat pump with a speed-controlled compressor, for a supply of up to 65 °C.</description>
    <description lang="de">Wärmepumpe mit drehzahlgeregeltem Verdichter, für Vorlauftemperaturen bis 65 °C.</description>

    <!-- The heat source and a second boiler change nothing in what is delivered, so several products share a number. -->
    <article number="HP-{UPPER(SUBSTRING(Type, 1, 1))}{Size}-{MERGE('W', UPPER(SUBSTRING(Use, 1, 1)), Use == 'hot-water')}{UPPER(SUBSTRING(InstallationPlace, 1, 1))}{MERGE('E', '', OperatingMode == 'monoenergetic')}"/>

    <function property="ElectricalPower">
      <parameter property="Load" min="30"/>
      <formula>HeatOutput / COP</formula>
    </function>

    <!-- The output is a share of the nominal one. A dash is a point at which the heat pump does not run. -->
    <when Type="air-water">
      <function property="HeatOutput">
        <parameter property="Load" min="30"/>
        <table>
          <axis>SupplyTemperature</axis>
          <axis>SourceTemperature</axis>
          <scale>NominalOutput * Load / 100</scale>
          <rows>
            25  -20  0.54
            25  -15  0.64
            25   -7  0.80
            25    2  0.94
            25    7  1.03
            25   20  1.24
            35  -20  0.52
            35  -15  0.62
            35   -7  0.78
            35    2  0.91
            35    7  1.00
            35   20  1.20
            45  -20  0.49
            45  -15  0.59
            45   -7  0.75
            45    2  0.88
            45    7  0.97
            45   20  1.16
            55  -20  0.45
            55  -15  0.55
            55   -7  0.71
            55    2  0.84
            55    7  0.93
            55   20  1.12
            65  -20     -
            65  -15     -
            65   -7  0.66
            65    2  0.79
            65    7  0.88
            65   20  1.06
          </rows>
        </table>
      </function>
      <function property="COP">
        <parameter property="Load" min="30"/>
        <table>
          <axis>SupplyTemperature</axis>
          <axis>SourceTemperature</axis>
          <scale>1 + 0.15 * (1 - Load / 100)</scale>
          <rows>
            25  -20   2.5
            25  -15   2.9
            25   -7   3.6
            25    2   4.8
            25    7   6.0
            25   20   8.1
            35  -20   2.1
            35  -15   2.4
            35   -7   3.0
            35    2   3.9
            35    7   4.9
            35   20   6.6
            45  -20   1.8
            45  -15   2.0
            45   -7   2.5
            45    2   3.1
            45    7   3.8
            45   20   5.0
            55  -20   1.5
            55  -15   1.7
            55   -7   2.1
            55    2   2.5
            55    7   3.0
            55   20   3.9
            65  -20     -
            65  -15     -
            65   -7   1.7
            65    2   2.0
            65    7   2.4
            65   20   3.0
          </rows>
        </table>
      </function>
    </when>
    <when Type="brine-water | water-water">
      <function property="HeatOutput">
        <parameter property="Load" min="30"/>
        <table>
          <axis>SupplyTemperature</axis>
          <axis>SourceTemperature</axis>
          <scale>NominalOutput * Load / 100 / MERGE(1.28, 1, Type == 'water-water')</scale>
          <rows>
            25   -5  0.90
            25    0  1.03
            25    5  1.17
            25   10  1.32
            25   15  1.47
            35   -5  0.87
            35    0  1.00
            35    5  1.14
            35   10  1.28
            35   15  1.43
            45   -5  0.84
            45    0  0.96
            45    5  1.09
            45   10  1.23
            45   15  1.37
            55   -5  0.80
            55    0  0.92
            55    5  1.04
            55   10  1.17
            55   15  1.31
            65   -5     -
            65    0  0.87
            65    5  0.99
            65   10  1.11
            65   15  1.24
          </rows>
        </table>
      </function>
      <function property="COP">
        <parameter property="Load" min="30"/>
        <table>
          <axis>SupplyTemperature</axis>
          <axis>SourceTemperature</axis>
          <scale>1 + 0.15 * (1 - Load / 100)</scale>
          <rows>
            25   -5   5.1
            25    0   5.9
            25    5   6.8
            25   10   7.8
            25   15   8.8
            35   -5   4.1
            35    0   4.7
            35    5   5.4
            35   10   6.1
            35   15   6.9
            45   -5   3.2
            45    0   3.7
            45    5   4.1
            45   10   4.7
            45   15   5.2
            55   -5   2.6
            55    0   2.9
            55    5   3.3
            55   10   3.6
            55   15   4.0
            65   -5     -
            65    0   2.3
            65    5   2.6
            65   10   2.9
            65   15   3.2
          </rows>
        </table>
      </function>
    </when>

    <geometry colour="#F1F0EA">
      <mounting on="floor"/>
      <define id="stub">
        <cylinder direction="+y" diameter="30" length="24" colour="#B5924C"/>
        <prism y="24" direction="+y" sides="6" diameter="48" length="16"/>
      </define>
      <box detail="coarse" x="-Width/2" dx="Width" dy="Depth" dz="Height"/>
      <component name="Casing" detail="medium fine">
        <repeat x="40 - Width/2" count="2" stepX="Width - 160"><box y="60" dx="80" dy="Depth - 100" dz="50" colour="#383E42"/></repeat>
        <box x="-Width/2" y="40" z="50" dx="Width" dy="Depth - 60" dz="Height - 80"/>
        <pyramid x="-Width/2" y="40" z="Height - 30" dx="Width" dy="Depth - 60" dz="30" topDx="Width - 20" topDy="Depth - 80" colour="#C5C7C4"/>
      </component>
      <component name="Fan" detail="medium fine" if="Type == 'air-water'" x="130" y="Depth - 20" z="Height/2 + 10" direction="+y" colour="#6B7176">
        <cylinder diameter="640" length="2" colour="#26292C"/>
        <tube diameter="680" wall="20" length="20"/>
        <cone z="2" diameter="150" endDiameter="120" length="14"/>
        <repeat z="4" count="3" stepRotate="120" colour="#A9B0B5">
          <extrusion length="6">
            <polygon>
              <point x="70" y="-30" arc="-40"/><point x="290" y="-70" arc="55"/><point x="220" y="205" arc="-20"/><point x="62" y="45"/>
            </polygon>
          </extrusion>
        </repeat>
        <repeat z="16" count="12" stepRotate="30"><box x="60" y="-2" dx="260" dy="4" dz="4"/></repeat>
        <tube detail="fine" z="12" diameter="300" wall="4" length="4"/>
        <tube detail="fine" z="12" diameter="470" wall="4" length="4"/>
      </component>
      <component name="Controls" detail="medium fine" if="Type /= 'air-water'" y="Depth - 20" z="Height - 220" colour="#383E42">
        <box x="-Width/2" z="-70" dx="Width" dy="2" dz="6"/>
        <box x="-130" dx="260" dy="10" dz="120"/>
        <box x="-20" y="10" z="25" dx="130" dy="1" dz="70" colour="#8FC1D4"/>
        <cylinder x="-75" y="10" z="60" direction="+y" diameter="50" length="10" colour="#C5C7C4"/>
      </component>
      <component name="Connections" detail="medium fine">
        <instance of="stub" x="-220" z="400" colour="#B3261E"/>
        <instance of="stub" x="-220" z="200" colour="#2B5C8A"/>
        <repeat if="Type /= 'air-water'" x="220" z="200" count="2" stepZ="200" colour="#2F6F5E"><instance of="stub"/></repeat>
      </component>
      <space kind="operation" if="Type == 'air-water'"><box x="-Width/2" y="Depth" z="50" dx="Width" dy="1000" dz="Height - 50"/></space>
      <space kind="access" if="Type /= 'air-water'"><box x="-Width/2" y="Depth" z="50" dx="Width" dy="700" dz="1800"/></space>
      <space kind="transport"><box x="-Width/2 - 50" y="-50" dx="Width + 100" dy="Depth + 100" dz="Height + 150"/></space>
      <symbol>
        <rectangle x="-Width/2" y="40" dx="Width" dy="Depth - 60"/>
        <circle y="Depth/2 + 10" diameter="300"/>
        <line><point x="-106" y="Depth/2 + 116"/><point x="139" y="Depth/2 + 67"/></line>
        <line><point x="-106" y="Depth/2 - 96"/><point x="139" y="Depth/2 - 47"/></line>
      </symbol>
      <port name="Supply" function="supply" flow="out" form="threaded" size="ConnectionSize" x="-220" z="400" direction="-y"/>
      <port name="Return" function="return" flow="in" form="threaded" size="ConnectionSize" x="-220" z="200" direction="-y"/>
      <port name="Source in" function="source" flow="in" form="threaded" size="ConnectionSize" if="Type /= 'air-water'" x="220" z="400" direction="-y"/>
      <port name="Source out" function="source" flow="out" form="threaded" size="ConnectionSize" if="Type /= 'air-water'" x="220" z="200" direction="-y"/>
      <port name="Mains" function="power" kind="cable" flow="in" y="40" z="Height - 150" direction="-y"/>
    </geometry>

    <warranty parts="5 years" labour="2 years">
      <description>Holds as long as the yearly service is recorded.</description>
      <description lang="de">Gilt, solange die jährliche Wartung nachgewiesen wird.</description>
    </warranty>
    <serviceLife expected="18 years"/>
    <job every="1 year" takes="90 min">
      <name>Yearly service</name><name lang="de">Jährliche Wartung</name>
      <description>Clean the strainer and the heat exchangers, check the pressures, and read the fault log.</description>
    </job>
    <job kind="test" every="1 year" takes="30 min">
      <name>Test for refrigerant leaks</name><name lang="de">Dichtheit des Kältekreises prüfen</name>
      <description>Have a certified technician test the circuit, and log the result.</description>
    </job>
    <spare number="HS-25"><name>Strainer insert</name><name lang="de">Siebeinsatz</name></spare>
    <spare number="HC-{Size}"><name>Controller board</name><name lang="de">Reglerplatine</name></spare>
    <document kind="manual" lang="en" file="media/heat-pump-manual.txt"><name>Fitting and care</name><name lang="de">Montage und Pflege</name></document>
    <document kind="data-sheet" lang="en" file="media/heat-pump-data-sheet.txt"><name>Data sheet</name><name lang="de">Datenblatt</name></document>
  </series>
</catalogue>
