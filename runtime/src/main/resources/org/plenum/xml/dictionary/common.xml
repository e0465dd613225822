<?xml version="1.0" encoding="UTF-8"?>
<dictionary xmlns="urn:plenum:iso16757" format="1" id="plenum" version="1" date="2026-12-21" supplier="Plenum">
  <type id="Temperature" unit="°C" min="-273.15" otherUnits="K degF"/>
  <type id="Dimension" unit="mm" min="0" otherUnits="m in"/>
  <type id="Power" unit="W" otherUnits="kW Btu/h"/>
  <type id="Pressure" unit="Pa" otherUnits="kPa mbar"/>
  <type id="Flow" unit="m3/h" min="0" otherUnits="l/s l/h cfm"/>
  <type id="MassFlowRate" unit="kg/h" min="0" otherUnits="kg/s"/>
  <type id="SoundLevel" unit="dB(A)"/>

  <category id="Heating">
    <name>Heating</name><name lang="de">Heizung</name>
    <definition>Products that make, carry or give off heat.</definition>
  </category>
  <category id="Ventilation">
    <name>Ventilation</name><name lang="de">Lüftung</name>
    <definition>Products that move, carry or distribute air.</definition>
  </category>
  <category id="FireProtection">
    <name>Fire protection</name><name lang="de">Brandschutz</name>
    <definition>Products that keep fire and smoke from spreading.</definition>
  </category>

  <class id="Product">
    <name>Building services product</name><name lang="de">Produkt der technischen Gebäudeausrüstung</name>
    <definition>Anything that is installed as a part of a building's services.</definition>

    <property id="Mass" unit="kg" min="0">
      <name>Mass</name><name lang="de">Masse</name>
      <definition>Mass of the empty product, without its packaging.</definition>
    </property>

    <!-- Visible to every class, so that one state serves all products; each class makes applicable what it uses. -->
    <property id="SupplyTemperature" role="bss" type="Temperature" applicable="false">
      <name>Supply temperature</name><name lang="de">Vorlauftemperatur</name><synonym lang="de">Vorlauf</synonym>
      <definition>Temperature of the water on its way from the heat generator.</definition>
      <synonym>Flow temperature</synonym>
    </property>
    <property id="ReturnTemperature" role="bss" type="Temperature" applicable="false">
      <name>Return temperature</name><name lang="de">Rücklauftemperatur</name><synonym lang="de">Rücklauf</synonym>
      <definition>Temperature of the water on its way back to the heat generator.</definition>
    </property>
    <property id="RoomTemperature" role="bss" type="Temperature" applicable="false">
      <name>Room temperature</name><name lang="de">Raumtemperatur</name><synonym lang="de">Innentemperatur</synonym>
      <definition>Temperature of the air in the room that the product serves.</definition>
    </property>
    <property id="VolumeFlow" role="bss" type="Flow" applicable="false">
      <name>Volume flow</name><name lang="de">Volumenstrom</name>
      <definition>Volume of water or air that passes through the product in a unit of time.</definition>
    </property>
    <property id="Speed" role="controlling" unit="%" min="0" applicable="false">
      <name>Speed</name><name lang="de">Drehzahl</name>
      <definition>Rotational speed as a share of the nominal speed.</definition>
    </property>

    <property id="Size" role="selection" applicable="false">
      <name>Size</name><name lang="de">Baugröße</name>
      <definition>The maker's designation of the size.</definition>
    </property>
    <property id="Type" role="selection" applicable="false">
      <name>Type</name><name lang="de">Typ</name>
      <definition>The maker's designation of the kind, such as 22 for a radiator with two panels and two convectors.</definition>
    </property>
    <property id="Design" role="selection" applicable="false">
      <name>Design</name><name lang="de">Bauart</name>
      <definition>How the product is built.</definition>
    </property>
    <property id="Connection" role="selection" applicable="false">
      <name>Connection</name><name lang="de">Anschluss</name>
      <definition>Where or how the pipes or ducts join.</definition>
    </property>
    <property id="Width" role="selection" type="Dimension" applicable="false">
      <name>Width</name><name lang="de">Breite</name>
      <definition>Nominal width; of a passage for air, the clear width.</definition>
    </property>
    <property id="Height" role="selection" type="Dimension" applicable="false">
      <name>Height</name><name lang="de">Höhe</name><synonym lang="de">Bauhöhe</synonym>
      <definition>Nominal height; of a passage for air, the clear height.</definition>
    </property>
    <property id="Length" role="selection" type="Dimension" applicable="false">
      <name>Length</name><name lang="de">Länge</name><synonym lang="de">Baulänge</synonym>
      <definition>Nominal length, along the wall or along the flow.</definition>
    </property>
    <property id="Diameter" role="selection" type="Dimension" applicable="false">
      <name>Diameter</name><name lang="de">Durchmesser</name>
      <definition>Nominal diameter of a round passage.</definition>
    </property>
    <property id="Colour" role="selection" applicable="false">
      <name>Colour</name><name lang="de">Farbe</name>
      <definition>Colour of the visible surface.</definition>
    </property>

    <property id="ColourValue" applicable="false">
      <name>Colour on screen</name><name lang="de">Bildschirmfarbe</name>
      <definition>The colour as a model shows it, written #RRGGBB.</definition>
    </property>
    <property id="ConnectionSize" type="Dimension" applicable="false">
      <name>Connection size</name><name lang="de">Anschlussnennweite</name>
      <definition>Nominal diameter of the pipe connections.</definition>
    </property>
    <property id="Depth" type="Dimension" applicable="false">
      <name>Depth</name><name lang="de">Tiefe</name>
      <definition>Size from back to front, without brackets.</definition>
    </property>
    <property id="FittingLength" type="Dimension" applicable="false">
      <name>Fitting length</name><name lang="de">Einbaulänge</name>
      <definition>Distance between the two pipe connections.</definition>
    </property>
    <property id="Kv" type="Flow" applicable="false">
      <name>Flow coefficient</name><name lang="de">Durchflusskoeffizient</name>
      <definition>Flow of water at a pressure loss of 1 bar, with the product fully open.</definition>
      <synonym>Kvs</synonym>
    </property>
    <property id="WaterContent" unit="kg" min="0" applicable="false">
      <name>Water content</name><name lang="de">Wasserinhalt</name>
      <definition>Mass of the water that fills the product.</definition>
    </property>
    <property id="TemperatureRange" type="Temperature" levels="minimum maximum" applicable="false">
      <name>Temperature range</name><name lang="de">Temperaturbereich</name>
      <definition>Lowest and highest permitted temperature of the medium.</definition>
    </property>
    <property id="PressureRating" type="Pressure" min="0" applicable="false">
      <name>Pressure rating</name><name lang="de">Zulässiger Betriebsdruck</name>
      <definition>Highest permitted pressure of the medium above that of the surroundings.</definition>
    </property>
  </class>
</dictionary>
