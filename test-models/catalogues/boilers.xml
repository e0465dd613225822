<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional maker, and invented figures. -->
<catalogue xmlns="urn:plenum:iso16757" format="1" id="example-boilers" version="2026.1" date="2026-12-21">
  <name>Condensing boilers</name>
  <name lang="de">Brennwertkessel</name>
  <manufacturer name="Example Heating" gln="9520000000011" url="https://heating.example" email="service@heating.example" phone="+44 20 7946 0100" street="1 Example Road" postalCode="00001" town="Exampletown" country="Exampleland">
    <warranty parts="2 years" labour="2 years">
      <description>Faults of material and workmanship, from the day of commissioning.</description>
      <description lang="de">Material- und Herstellungsfehler, ab dem Tag der Inbetriebnahme.</description>
    </warranty>
  </manufacturer>

  <series id="WallBoiler" class="Boiler">
    <name>Wall-hung condensing boiler</name>
    <name lang="de">Wand-Brennwertkessel</name>

    <selection>
      <choose property="Size" values="15 | 24 | 35"/>
      <choose property="Fuel" values="gas | propane" default="gas"/>
    </selection>

    <indexes columns="Size; Fuel; NominalHeatInput; Mass; Article; GTIN">
      15; gas;     15 kW; 38; GB-15-N; 9520000050016
      15; propane; 15 kW; 38; GB-15-P; 9520000050023
      24; gas;     24 kW; 41; GB-24-N; 9520000050030
      24; propane; 24 kW; 41; GB-24-P; 9520000050047
      35; gas;     35 kW; 46; GB-35-N; 9520000050054
      35; propane; 35 kW; 46; GB-35-P; 9520000050061
    </indexes>

    <values Load="100" Modulation="modulating" StandbyLoss="0.3" PressureRating="3 bar" WaterContent="3" NominalElectricalPower="90"
            Width="440" Height="720" Depth="340" ConnectionSize="20" FlueDiameter="125"/>
    <block property="SupplyTemperatureRange" minimum="25" maximum="85"/>
    <block property="VoltageRange" minimum="207" maximum="253"/>
    <!-- Rated at a supply of 80 °C and a return of 60 °C. -->
    <formula property="NominalOutput">NominalHeatInput * 0.975</formula>
    <formula property="MinimumOutput">NominalHeatInput * 0.2 * 0.98</formula>

    <productName>Condensing boiler {Size}, {MERGE('natural gas', 'liquid gas', Fuel == 'gas')}</productName>
    <productName lang="de">Brennwertkessel {Size}, {MERGE('Erdgas', 'Flüssiggas', Fuel == 'gas')}</productName>
    <description>Wall-hung gas boiler with a stainless steel heat exchanger and a modulating burner.</description>
    <description lang="de">Gas-Wandkessel mit Wärmetauscher aus Edelstahl und modulierendem Brenner.</description>

    <!-- The cooler the return, the more of the flue gas condenses. -->
    <function property="Efficiency">
      <parameter property="SupplyTemperature" min="25" max="85"/>
      <parameter property="Load" min="20"/>
      <table>
        <axis>Load</axis>
        <axis>ReturnTemperature</axis>
        <rows>
           20 20 109.5
           20 30 108.5
           20 40 106.0
           20 50 101.5
           20 60  98.0
           20 75  97.5
          100 20 107.5
          100 30 106.0
          100 40 103.0
          100 50  99.5
          100 60  97.5
          100 75  97.0
        </rows>
      </table>
    </function>
    <function property="HeatOutput">
      <parameter property="SupplyTemperature" min="25" max="85"/>
      <parameter property="Load" min="20"/>
      <formula>NominalHeatInput * Load / 100 * Efficiency / 100</formula>
    </function>
    <function property="MassFlow" unit="kg/s">
      <parameter property="SupplyTemperature" min="25" max="85"/>
      <parameter property="Load" min="20"/>
      <script><![CDATA[
        real function MassFlow (real supply IN, real back IN, real load IN)
          if (back >= supply) stop 'ReturnTemperature must be below SupplyTemperature'
          MassFlow = GET_REAL_VALUE('HeatOutput') / (4187 * (supply - back))
        end function MassFlow
      ]]></script>
    </function>

    <geometry colour="#F1F0EA">
      <mounting on="wall" elevation="1100"/>
      <define id="union">
        <cylinder diameter="22" length="30" colour="#B5924C"/>
        <prism z="30" sides="6" diameter="36" length="16" colour="#B5924C"/>
        <cylinder z="46" diameter="30" length="14"/>
      </define>
      <component name="Casing" z="60">
        <box detail="coarse" x="-Width/2" dx="Width" dy="Depth" dz="Height"/>
        <extrusion detail="medium fine" length="Height">
          <polygon>
            <point x="-Width/2" y="0"/>
            <point x="Width/2" y="0"/>
            <point x="Width/2" y="Depth - 45" arc="90"/>
            <point x="Width/2 - 40" y="Depth - 5"/>
            <point x="40 - Width/2" y="Depth - 5" arc="90"/>
            <point x="-Width/2" y="Depth - 45"/>
          </polygon>
        </extrusion>
      </component>
      <component name="Controls" detail="medium fine" y="Depth - 5" z="150" colour="#383E42">
        <box x="-150" z="-50" dx="300" dy="2" dz="100"/>
        <box x="-50" y="2" z="-22" dx="100" dy="1" dz="44" colour="#8FC1D4"/>
        <repeat x="-100" y="2" count="2" stepX="200"><cylinder direction="+y" diameter="40" length="3" colour="#C5C7C4"/></repeat>
      </component>
      <!-- Combustion air comes in around the flue gas. -->
      <component name="Flue" y="160" z="60 + Height" colour="#A9B0B5">
        <cylinder detail="coarse" diameter="FlueDiameter" length="80"/>
        <cone detail="medium fine" diameter="FlueDiameter + 40" endDiameter="FlueDiameter + 10" length="20" colour="#383E42"/>
        <tube detail="medium fine" z="20" diameter="FlueDiameter" wall="2" length="60"/>
        <tube detail="medium fine" z="20" diameter="80" wall="2" length="60" colour="#6B7176"/>
      </component>
      <component name="Connections" detail="medium fine" y="90">
        <instance of="union" x="130" colour="#B3261E"/>
        <instance of="union" colour="#E3B505"/>
        <instance of="union" x="-130" colour="#2B5C8A"/>
      </component>
      <space kind="access"><box x="-Width/2" y="Depth" z="-1000" dx="Width" dy="700" dz="1060 + Height"/></space>
      <space kind="installation"><box x="-Width/2" z="-300" dx="Width" dy="Depth" dz="Height + 660"/></space>
      <symbol><rectangle x="-Width/2" dx="Width" dy="Depth"/><circle y="160" diameter="FlueDiameter"/></symbol>
      <port name="Supply" function="supply" flow="out" form="threaded" size="ConnectionSize" x="130" y="90" direction="-z"/>
      <port name="Return" function="return" flow="in" form="threaded" size="ConnectionSize" x="-130" y="90" direction="-z"/>
      <port name="Gas" function="gas" flow="in" form="threaded" size="15" y="90" direction="-z"/>
      <port name="Flue" function="flue" kind="duct" flow="out" form="socket" size="FlueDiameter" y="160" z="Height + 140"/>
    </geometry>

    <warranty parts="5 years" labour="2 years">
      <description>Holds as long as the yearly service is recorded.</description>
      <description lang="de">Gilt, solange die jährliche Wartung nachgewiesen wird.</description>
    </warranty>
    <serviceLife expected="18 years"/>
    <job every="1 year" takes="90 min">
      <name>Yearly service</name><name lang="de">Jährliche Wartung</name>
      <description>Clean the heat exchanger and the condensate trap, and change the burner seal.</description>
    </job>
    <job kind="calibration" every="1 year" takes="20 min">
      <name>Measure the flue gas</name><name lang="de">Abgas messen</name>
      <description>Measure at full and at lowest load, and adjust the gas valve.</description>
    </job>
    <spare number="BK-{Size}" kind="set"><name>Service kit</name><name lang="de">Wartungssatz</name></spare>
    <spare number="IE-1"><name>Ignition electrode</name><name lang="de">Zündelektrode</name></spare>
    <document kind="manual" lang="en" file="media/wall-boiler-manual.txt"><name>Fitting and care</name><name lang="de">Montage und Pflege</name></document>
    <document kind="data-sheet" lang="en" file="media/wall-boiler-data-sheet.txt"><name>Data sheet</name><name lang="de">Datenblatt</name></document>
  </series>
</catalogue>
