<?xml version="1.0" encoding="UTF-8"?>
<!-- What holds for every sheet of VDI 3805. docs/vdi-3805.md describes these files. -->
<sheet>
  <property id="MainGroup" role="selection"><name lang="en">Main group</name><name lang="de">Hauptgruppe</name></property>
  <property id="Group" role="selection"><name lang="en">Group</name><name lang="de">Produktgruppe</name></property>
  <property id="Model" role="selection"><name lang="en">Model</name><name lang="de">Produktelement</name></property>
  <property id="Variant" role="selection"><name lang="en">Variant</name><name lang="de">Produkt</name></property>
  <property id="TgaNumber"><name lang="en">TGA number</name><name lang="de">TGA-Nummer</name></property>
  <property id="EnergyLabel"><name lang="en">Energy label</name><name lang="de">Energieeffizienzklasse</name></property>

  <port codes="V Vorlauf" function="supply"/>
  <port codes="R Rücklauf" function="return"/>
</sheet>
