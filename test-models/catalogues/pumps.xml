<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional maker. The curves are those of real pumps, by way of the IBPSA Modelica library: see ../README.md. -->
<catalogue xmlns="urn:plenum:iso16757" format="1" id="example-pumps" version="2026.1" date="2026-12-21">
  <name>Circulating pumps</name>
  <name lang="de">Umwälzpumpen</name>
  <manufacturer name="Example Pumps" gln="9520000100018" url="https://pumps.example" email="service@pumps.example" phone="+44 20 7946 0300" street="3 Example Road" postalCode="00003" town="Exampletown" country="Exampleland">
    <warranty parts="2 years" labour="2 years">
      <description>Faults of material and workmanship, from the day of commissioning.</description>
      <description lang="de">Material- und Herstellungsfehler, ab dem Tag der Inbetriebnahme.</description>
    </warranty>
  </manufacturer>

  <series id="Circulator" class="Pump">
    <name>Circulating pump</name>
    <name lang="de">Umwälzpumpe</name>

    <selection>
      <choose property="Design">
        <option value="high-efficiency"><name>Wet rotor, high efficiency</name><name lang="de">Nassläufer, hocheffizient</name></option>
        <option value="standard"><name>Wet rotor, standard</name><name lang="de">Nassläufer, Standard</name></option>
        <option value="inline"><name>Dry rotor, in line</name><name lang="de">Trockenläufer, Inline</name></option>
        <case values="high-efficiency">
          <choose property="Size" values="25/1-4 | 25/1-6 | 25/1-8 | 30/1-4 | 30/1-8 | 32/1-12 | 40/1-8 | 40/1-12 | 50/1-12 | 80/1-12"/>
        </case>
        <case values="standard"><choose property="Size" values="25/10 | 30/5 | 30/10 | 40/7 | 40/10"/></case>
        <case values="inline"><choose property="Size" values="50/150 | 80/115 | 80/220"/></case>
      </choose>
    </selection>

    <productName>Circulating pump {Size}</productName>
    <productName lang="de">Umwälzpumpe {Size}</productName>
    <description>Circulating pump for heating water, with a cast iron housing.</description>
    <description lang="de">Umwälzpumpe für Heizungswasser, mit Gehäuse aus Grauguss.</description>
    <values Speed="100"/>
    <block property="TemperatureRange" minimum="-10" maximum="110"/>

    <function property="Head">
      <parameter property="Speed" min="20" max="100"/>
      <formula>PressureRise / 9806.65</formula>
    </function>
    <function property="Efficiency" unit="1">
      <parameter property="Speed" min="20" max="100"/>
      <formula>PressureRise * VolumeFlow / 3600 / ElectricalPower</formula>
    </function>

    <geometry colour="#2F6F5E">
      <mounting on="wall" elevation="900" gap="60"/>
      <!-- The water flows upwards through the housing; the motor points into the room. -->
      <define id="end">
        <prism if="ConnectionSize &lt; 40" sides="6" diameter="ConnectionSize * 2.2" length="16" colour="#B5924C"/>
        <extrusion if="ConnectionSize >= 40" length="16">
          <circle diameter="ConnectionSize * 1.3 + 95"/>
          <circle diameter="ConnectionSize"/>
          <circle x="ConnectionSize * 0.46 + 22" y="ConnectionSize * 0.46 + 22" diameter="14"/>
          <circle x="-ConnectionSize * 0.46 - 22" y="ConnectionSize * 0.46 + 22" diameter="14"/>
          <circle x="-ConnectionSize * 0.46 - 22" y="-ConnectionSize * 0.46 - 22" diameter="14"/>
          <circle x="ConnectionSize * 0.46 + 22" y="-ConnectionSize * 0.46 - 22" diameter="14"/>
        </extrusion>
        <tube z="16" diameter="ConnectionSize + 12" wall="6" length="FittingLength * 0.22 - 16"/>
      </define>
      <component name="Housing">
        <instance of="end"/>
        <instance of="end" z="FittingLength" direction="-z"/>
        <revolution y="-ConnectionSize" z="FittingLength/2" direction="+y">
          <polygon>
            <point x="0" y="0"/>
            <point x="FittingLength * 0.3 - 12" y="0" arc="90"/>
            <point x="FittingLength * 0.3" y="12"/>
            <point x="FittingLength * 0.3" y="ConnectionSize * 2"/>
            <point x="0" y="ConnectionSize * 2"/>
          </polygon>
        </revolution>
      </component>
      <component name="Motor" y="ConnectionSize" z="FittingLength/2" direction="+y" colour="#9A9FA3">
        <cylinder diameter="FittingLength * 0.46" length="FittingLength * 0.45"/>
        <repeat count="16" stepRotate="22.5">
          <box x="FittingLength * 0.23" y="-1.5" dx="FittingLength * 0.04" dy="3" dz="FittingLength * 0.45"/>
        </repeat>
      </component>
      <component name="Controls" y="ConnectionSize + FittingLength * 0.45" z="FittingLength/2" direction="+y" colour="#383E42">
        <pyramid x="-FittingLength * 0.27" y="-FittingLength * 0.27" dx="FittingLength * 0.54" dy="FittingLength * 0.54"
                 dz="FittingLength * 0.25 - 6" topDx="FittingLength * 0.48" topDy="FittingLength * 0.48"/>
        <box x="-25" y="-32" z="FittingLength * 0.25 - 6" dx="50" dy="24" dz="1" colour="#8FC1D4"/>
        <cylinder y="16" z="FittingLength * 0.25 - 6" diameter="28" length="6" colour="#B3261E"/>
      </component>
      <!-- The motor is drawn off its housing towards the front. -->
      <space kind="installation">
        <cylinder y="ConnectionSize + FittingLength * 0.7" z="FittingLength/2" direction="+y" diameter="FittingLength * 0.8" length="FittingLength"/>
      </space>
      <symbol>
        <circle diameter="FittingLength * 0.6"/>
        <line><point x="0" y="FittingLength * 0.3"/><point x="FittingLength * 0.3" y="0"/><point x="0" y="-FittingLength * 0.3"/></line>
      </symbol>
      <port name="Inlet" function="supply" flow="in" size="ConnectionSize" direction="-z"/>
      <port name="Outlet" function="supply" flow="out" size="ConnectionSize" z="FittingLength"/>
    </geometry>

    <!--
      The curves hold at full speed, in m3/h against Pa and W. By the affinity laws, flow follows the speed, pressure its
      square and power its cube.
    -->
    <index Design="high-efficiency" Size="25/1-4">
      <article number="CP-4100" gtin="9520000141004"/>
      <values ConnectionSize="25" FittingLength="180" Mass="4.5"/>
      <block property="MassFlowRange" minimum="2" maximum="4174.6"/>
      <block property="PressureRange" minimum="8533.5" maximum="17067"/>
      <function property="PressureRise">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 2</scale>
          <rows>
            0.002        17067
            1.4479       16997
            1.8817       16437
            2.3155       15528
            2.7099       14409
            3.1211       13150
            3.5042       11681
            3.9099       9932.4
            4.1746       8533.5
          </rows>
        </table>
      </function>
      <function property="ElectricalPower">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 3</scale>
          <rows>
            0.002        14.209
            1.4479       21.26
            1.8817       23.357
            2.3155       25.135
            2.7099       26.582
            3.1211       27.912
            3.5042       28.85
            3.9099       29.498
            4.1746       29.752
          </rows>
        </table>
      </function>
    </index>

    <index Design="high-efficiency" Size="25/1-6">
      <article number="CP-4110" gtin="9520000141103"/>
      <values ConnectionSize="25" FittingLength="180" Mass="4.5"/>
      <block property="MassFlowRange" minimum="30.463" maximum="6739.1"/>
      <block property="PressureRange" minimum="13042" maximum="34808"/>
      <function property="PressureRise">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 2</scale>
          <rows>
            0.030463     34808
            0.98815      34739
            2.001        34508
            3.0135       32431
            3.9705       29084
            4.9917       24006
            6.0034       18004
            6.7391       13042
          </rows>
        </table>
      </function>
      <function property="ElectricalPower">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 3</scale>
          <rows>
            0.030463     27.785
            0.98815      35.902
            2.001        46.212
            3.0135       55.549
            3.9705       62.37
            4.9917       68.705
            6.0034       73.326
            6.7391       75.177
          </rows>
        </table>
      </function>
    </index>

    <index Design="high-efficiency" Size="25/1-8">
      <article number="CP-4120" gtin="9520000141202"/>
      <values ConnectionSize="25" FittingLength="180" Mass="4.5"/>
      <block property="MassFlowRange" minimum="9.58" maximum="7914"/>
      <block property="PressureRange" minimum="20631" maximum="50003"/>
      <function property="PressureRise">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 2</scale>
          <rows>
            0.00958      50003
            2.2374       49604
            3.1934       47783
            4.1492       44505
            5.0709       39883
            6.0487       33689
            6.9027       27835
            7.914        20631
          </rows>
        </table>
      </function>
      <function property="ElectricalPower">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 3</scale>
          <rows>
            0.00958      42.788
            2.2374       72.771
            3.1934       87.058
            4.1492       99.756
            5.0709       108.57
            6.0487       117.46
            6.9027       123.19
            7.914        128.51
          </rows>
        </table>
      </function>
    </index>

    <index Design="high-efficiency" Size="30/1-4">
      <article number="CP-4130" gtin="9520000141301"/>
      <values ConnectionSize="32" FittingLength="180" Mass="5.8"/>
      <block property="MassFlowRange" minimum="2" maximum="4174.6"/>
      <block property="PressureRange" minimum="8533.5" maximum="17067"/>
      <function property="PressureRise">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 2</scale>
          <rows>
            0.002        17067
            1.4479       16997
            1.8817       16437
            2.3155       15528
            2.7099       14409
            3.1211       13150
            3.5042       11681
            3.9099       9932.4
            4.1746       8533.5
          </rows>
        </table>
      </function>
      <function property="ElectricalPower">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 3</scale>
          <rows>
            0.002        14.209
            1.4479       21.26
            1.8817       23.357
            2.3155       25.135
            2.7099       26.582
            3.1211       27.912
            3.5042       28.85
            3.9099       29.498
            4.1746       29.752
          </rows>
        </table>
      </function>
    </index>

    <index Design="high-efficiency" Size="30/1-8">
      <article number="CP-4140" gtin="9520000141400"/>
      <values ConnectionSize="32" FittingLength="180" Mass="5.8"/>
      <block property="MassFlowRange" minimum="9.58" maximum="7914"/>
      <block property="PressureRange" minimum="20631" maximum="50003"/>
      <function property="PressureRise">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 2</scale>
          <rows>
            0.00958      50003
            2.2374       49604
            3.1934       47783
            4.1492       44505
            5.0709       39883
            6.0487       33689
            6.9027       27835
            7.914        20631
          </rows>
        </table>
      </function>
      <function property="ElectricalPower">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 3</scale>
          <rows>
            0.00958      42.788
            2.2374       72.771
            3.1934       87.058
            4.1492       99.756
            5.0709       108.57
            6.0487       117.46
            6.9027       123.19
            7.914        128.51
          </rows>
        </table>
      </function>
    </index>

    <index Design="high-efficiency" Size="32/1-12">
      <article number="CP-4150" gtin="9520000141509"/>
      <values ConnectionSize="32" FittingLength="180" Mass="5.8"/>
      <block property="MassFlowRange" minimum="76.259" maximum="12435"/>
      <block property="PressureRange" minimum="32067" maximum="59279"/>
      <function property="PressureRise">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 2</scale>
          <rows>
            0.076259     59279
            0.60432      59115
            2.5234       59000
            4.482        57351
            6.3813       54446
            8.1817       50285
            9.804        44866
            11.248       38328
            12.435       32067
          </rows>
        </table>
      </function>
      <function property="ElectricalPower">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 3</scale>
          <rows>
            0.076259     103.43
            0.60432      110.23
            2.5234       135.41
            4.482        162.96
            6.3813       191.04
            8.1817       216.05
            9.804        230.2
            11.248       236.35
            12.435       239.55
          </rows>
        </table>
      </function>
    </index>

    <index Design="high-efficiency" Size="40/1-8">
      <article number="CP-4160" gtin="9520000141608"/>
      <values ConnectionSize="40" FittingLength="250" Mass="10"/>
      <block property="MassFlowRange" minimum="14.514" maximum="14209"/>
      <block property="PressureRange" minimum="23476" maximum="50361"/>
      <function property="PressureRise">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 2</scale>
          <rows>
            0.014514     50361
            6.7785       50003
            8.8225       46761
            10.304       42267
            11.718       36096
            12.885       30067
            14.209       23476
          </rows>
        </table>
      </function>
      <function property="ElectricalPower">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 3</scale>
          <rows>
            0.014514     99.447
            6.7785       175.71
            8.8225       197.43
            10.304       209.44
            11.718       213.23
            12.885       215.74
            14.209       218.56
          </rows>
        </table>
      </function>
    </index>

    <index Design="high-efficiency" Size="40/1-12">
      <article number="CP-4170" gtin="9520000141707"/>
      <values ConnectionSize="40" FittingLength="250" Mass="10"/>
      <block property="MassFlowRange" minimum="73.95" maximum="17768"/>
      <block property="PressureRange" minimum="37408" maximum="78528"/>
      <function property="PressureRise">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 2</scale>
          <rows>
            0.07395      78528
            4.4571       78279
            7.1193       77855
            9.4319       74108
            11.368       68409
            13.869       57810
            15.724       48393
            17.768       37408
          </rows>
        </table>
      </function>
      <function property="ElectricalPower">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 3</scale>
          <rows>
            0.07395      195.71
            4.4571       254.51
            7.1193       302.2
            9.4319       339.39
            11.368       367.01
            13.869       392.16
            15.724       397.66
            17.768       404.49
          </rows>
        </table>
      </function>
    </index>

    <index Design="high-efficiency" Size="50/1-12">
      <article number="CP-4180" gtin="9520000141806"/>
      <values ConnectionSize="50" FittingLength="280" Mass="14"/>
      <block property="MassFlowRange" minimum="2" maximum="27209"/>
      <block property="PressureRange" minimum="27965" maximum="74299"/>
      <function property="PressureRise">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 2</scale>
          <rows>
            0.002        74299
            7.5581       74154
            10.93        73404
            14.031       70722
            16.628       66879
            19.69        59373
            22.364       49548
            25.039       37986
            27.209       27965
          </rows>
        </table>
      </function>
      <function property="ElectricalPower">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 3</scale>
          <rows>
            0.002        205.29
            7.5581       337.5
            10.93        400.58
            14.031       453.69
            16.628       488.04
            19.69        515.87
            22.364       528.31
            25.039       531.28
            27.209       523.9
          </rows>
        </table>
      </function>
    </index>

    <index Design="high-efficiency" Size="80/1-12">
      <article number="CP-4190" gtin="9520000141905"/>
      <values ConnectionSize="80" FittingLength="360" Mass="28.8"/>
      <block property="MassFlowRange" minimum="31.646" maximum="55570"/>
      <block property="PressureRange" minimum="30967" maximum="78356"/>
      <function property="PressureRise">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 2</scale>
          <rows>
            0.031646     78356
            10           78244
            20.047       78055
            27.959       75596
            35.237       70490
            40.854       63682
            45.839       55361
            50.348       45528
            55.57        30967
          </rows>
        </table>
      </function>
      <function property="ElectricalPower">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 3</scale>
          <rows>
            0.031646     437.43
            10           588.95
            20.047       792.6
            27.959       931.71
            35.237       1048.2
            40.854       1115.8
            45.839       1154.9
            50.348       1171.5
            55.57        1166.5
          </rows>
        </table>
      </function>
    </index>

    <index Design="standard" Size="25/10">
      <article number="CP-4200" gtin="9520000142001"/>
      <values ConnectionSize="25" FittingLength="180" Mass="4.5"/>
      <block property="MassFlowRange" minimum="12.658" maximum="10177"/>
      <block property="PressureRange" minimum="22388" maximum="110130"/>
      <function property="PressureRise">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 2</scale>
          <rows>
            0.012658     110130
            1.8861       106770
            3.0506       100390
            4.1646       92221
            5.3418       81651
            6.4051       70880
            7.4177       60307
            8.2532       50930
            9            41152
            9.7595       29575
            10.177       22388
          </rows>
        </table>
      </function>
      <function property="ElectricalPower">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 3</scale>
          <rows>
            0.012658     192.79
            1.8861       238.76
            3.0506       272.94
            4.1646       301.38
            5.3418       326.18
            6.4051       344.61
            7.4177       359.22
            8.2532       369.04
            9            376.98
            9.7595       382.89
            10.177       382.89
          </rows>
        </table>
      </function>
    </index>

    <index Design="standard" Size="30/5">
      <article number="CP-4210" gtin="9520000142100"/>
      <values ConnectionSize="32" FittingLength="180" Mass="5.8"/>
      <block property="MassFlowRange" minimum="15.28" maximum="5983"/>
      <block property="PressureRange" minimum="4699.3" maximum="52688"/>
      <function property="PressureRise">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 2</scale>
          <rows>
            0.01528      52688
            0.99151      49223
            1.8065       45152
            2.4771       40994
            2.9779       37269
            3.657        31206
            4.2173       25662
            4.7776       19598
            5.3633       12755
            5.983        4699.3
          </rows>
        </table>
      </function>
      <function property="ElectricalPower">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 3</scale>
          <rows>
            0.01528      83.017
            0.99151      101.12
            1.8065       113.26
            2.4771       122.28
            2.9779       128.76
            3.657        135.26
            4.2173       139.85
            4.7776       143.35
            5.3633       145.27
            5.983        146.12
          </rows>
        </table>
      </function>
    </index>

    <index Design="standard" Size="30/10">
      <article number="CP-4220" gtin="9520000142209"/>
      <values ConnectionSize="32" FittingLength="180" Mass="5.8"/>
      <block property="MassFlowRange" minimum="12.658" maximum="10177"/>
      <block property="PressureRange" minimum="22388" maximum="110130"/>
      <function property="PressureRise">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 2</scale>
          <rows>
            0.012658     110130
            1.8861       106770
            3.0506       100390
            4.1646       92221
            5.3418       81651
            6.4051       70880
            7.4177       60307
            8.2532       50930
            9            41152
            9.7595       29575
            10.177       22388
          </rows>
        </table>
      </function>
      <function property="ElectricalPower">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 3</scale>
          <rows>
            0.012658     192.79
            1.8861       238.76
            3.0506       272.94
            4.1646       301.38
            5.3418       326.18
            6.4051       344.61
            7.4177       359.22
            8.2532       369.04
            9            376.98
            9.7595       382.89
            10.177       382.89
          </rows>
        </table>
      </function>
    </index>

    <index Design="standard" Size="40/7">
      <article number="CP-4230" gtin="9520000142308"/>
      <values ConnectionSize="40" FittingLength="250" Mass="10"/>
      <block property="MassFlowRange" minimum="3.591" maximum="16801"/>
      <block property="PressureRange" minimum="17270" maximum="70951"/>
      <function property="PressureRise">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 2</scale>
          <rows>
            0.0035907    70951
            2.237        69946
            4.0682       67226
            5.8348       63706
            7.4506       59843
            8.8079       54951
            10.467       48807
            11.889       42775
            13.526       34578
            15.056       26835
            16.801       17270
          </rows>
        </table>
      </function>
      <function property="ElectricalPower">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 3</scale>
          <rows>
            0.0035907    254.81
            2.237        282.41
            4.0682       303.06
            5.8348       330.95
            7.4506       347.82
            8.8079       360.09
            10.467       372.66
            11.889       380.26
            13.526       386.33
            15.056       390.61
            16.801       391.05
          </rows>
        </table>
      </function>
    </index>

    <index Design="standard" Size="40/10">
      <article number="CP-4240" gtin="9520000142407"/>
      <values ConnectionSize="40" FittingLength="250" Mass="10"/>
      <block property="MassFlowRange" minimum="82.531" maximum="22531"/>
      <block property="PressureRange" minimum="20566" maximum="98786"/>
      <function property="PressureRise">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 2</scale>
          <rows>
            0.082531     98786
            3.9615       97107
            7.978        91320
            12.05        79371
            15.021       66042
            17.442       53051
            19.367       40228
            21.816       25354
            22.531       20566
          </rows>
        </table>
      </function>
      <function property="ElectricalPower">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 3</scale>
          <rows>
            0.082531     432.95
            3.9615       492.92
            7.978        565.94
            12.05        630.11
            15.021       658.22
            17.442       671.68
            19.367       676.93
            21.816       671.54
            22.531       668.66
          </rows>
        </table>
      </function>
    </index>

    <index Design="inline" Size="50/150">
      <article number="CP-4250" gtin="9520000142506"/>
      <values ConnectionSize="50" FittingLength="340" Mass="85"/>
      <block property="MassFlowRange" minimum="0" maximum="60000"/>
      <block property="PressureRange" minimum="156470" maximum="255400"/>
      <function property="PressureRise">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 2</scale>
          <rows>
            0            255400
            10           253000
            20           250600
            30           248200
            40           232010
            50           199640
            60           156470
          </rows>
        </table>
      </function>
      <function property="ElectricalPower">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 3</scale>
          <rows>
            0            1607.8
            10           2235.3
            20           2862.7
            30           3529.4
            40           4078.4
            50           4392.2
            60           4666.7
          </rows>
        </table>
      </function>
    </index>

    <index Design="inline" Size="80/115">
      <article number="CP-4260" gtin="9520000142605"/>
      <values ConnectionSize="80" FittingLength="440" Mass="176"/>
      <block property="MassFlowRange" minimum="0" maximum="79250"/>
      <block property="PressureRange" minimum="57133" maximum="157550"/>
      <function property="PressureRise">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 2</scale>
          <rows>
            0            157550
            13.75        150050
            27.75        139300
            40           127430
            51.75        113010
            61.75        97943
            71.25        76596
            79.25        57133
          </rows>
        </table>
      </function>
      <function property="ElectricalPower">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 3</scale>
          <rows>
            0            1712.2
            13.75        1939.8
            27.75        2319.8
            40           2599.9
            51.75        2775.2
            61.75        2815.1
            71.25        2709.6
            79.25        2571.6
          </rows>
        </table>
      </function>
    </index>

    <index Design="inline" Size="80/220">
      <article number="CP-4270" gtin="9520000142704"/>
      <values ConnectionSize="80" FittingLength="440" Mass="176"/>
      <block property="MassFlowRange" minimum="10924" maximum="101680"/>
      <block property="PressureRange" minimum="86895" maximum="168220"/>
      <function property="PressureRise">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 2</scale>
          <rows>
            10.924       168220
            20.84        166650
            31.092       164290
            41.008       161130
            52.605       154370
            65.378       142810
            77.143       128440
            89.412       108470
            98.655       92889
            101.68       86895
          </rows>
        </table>
      </function>
      <function property="ElectricalPower">
        <parameter property="Speed" min="20" max="100"/>
        <table>
          <axis unit="m3/h">VolumeFlow * 100 / Speed</axis>
          <scale>(Speed / 100) ** 3</scale>
          <rows>
            10.924       1905.3
            20.84        2202
            31.092       2548.9
            41.008       2812.1
            52.605       3146.1
            65.378       3435.1
            77.143       3592.8
            89.412       3710.1
            98.655       3774.8
            101.68       3793.3
          </rows>
        </table>
      </function>
    </index>

    <serviceLife expected="15 years"/>
    <job kind="inspection" every="1 year" takes="20 min">
      <name>Inspect the pump</name><name lang="de">Pumpe prüfen</name>
      <description>Listen for bearing noise, look for leaks, and compare the head with the design.</description>
    </job>
    <job kind="start-up" takes="15 min">
      <name>Start after a long stop</name><name lang="de">Nach langem Stillstand anfahren</name>
      <description>Vent the housing, and check that the rotor turns freely.</description>
    </job>
    <spare number="GS-{Size}" kind="set"><name>Gasket set</name><name lang="de">Dichtungssatz</name></spare>
    <spare number="MH-{Size}"><name>Motor head</name><name lang="de">Motorkopf</name></spare>
    <document kind="manual" lang="en" file="media/circulating-pump-manual.txt"><name>Fitting and care</name><name lang="de">Montage und Pflege</name></document>
    <document kind="data-sheet" lang="en" file="media/circulating-pump-data-sheet.txt"><name>Data sheet</name><name lang="de">Datenblatt</name></document>
  </series>
</catalogue>
