<?xml version="1.0" encoding="UTF-8"?>
<!-- Products with the mountings, mappings and kinds of value that the sample catalogues lack. -->
<catalogue xmlns="urn:plenum:iso16757" format="1" id="assorted" version="1" date="2026-12-21">
  <manufacturer name="Müller &amp; O'Neill"/>

  <class id="Layer">
    <property id="Thickness" type="Dimension"/>
  </class>
  <class id="Tank" isA="Product">
    <property id="Span" role="selection" type="Dimension"/>
    <property id="Label"/>
    <property id="Insulated" type="boolean"/>
    <property id="Coils" type="integer"/>
    <property id="Volume" unit="l"/>
    <property id="Hysteresis" unit="K"/>
    <property id="Noise" unit="dB(A)"/>
    <property id="Layers" block="Layer" collection="list"/>
    <mapping model="IFC">
      <target class="IfcTank" kind="NO_SUCH_KIND"/>
    </mapping>
  </class>
  <class id="Diffuser" isA="Product">
    <property id="Span" role="selection" type="Dimension"/>
    <mapping model="IFC" system="VENTILATION">
      <target class="IfcAirTerminal" kind="DIFFUSER"/>
    </mapping>
  </class>
  <class id="Unmapped" isA="Product">
    <property id="Span" role="selection" type="Dimension"/>
  </class>
  <class id="Mismapped" isA="Product">
    <property id="Span" role="selection" type="Dimension"/>
    <mapping model="IFC">
      <target class="IfcTank"/>
      <set name="Pset_TankTypeCommon">
        <entry name="OperatingWeight" type="IfcMassMeasure" property="Span"/>
      </set>
    </mapping>
  </class>

  <series id="Tank" class="Tank">
    <selection><choose property="Span" values="2000 | 2800"/></selection>
    <values Label="2'' \ 🔥" Insulated="true" Coils="2" Volume="750" Hysteresis="5" Noise="31.5"/>
    <block property="Layers" Thickness="3"/>
    <block property="Layers" Thickness="80"/>
    <article number="T-{Span}" gtin="9520000141004"><name>Vessel</name></article>
    <article number="J-{Span}"><name>Jacket</name></article>
    <geometry>
      <mounting on="floor"/>
      <cylinder diameter="800" length="Span"/>
    </geometry>
  </series>
  <series id="Diffuser" class="Diffuser">
    <selection><choose property="Span" values="600"/></selection>
    <geometry>
      <mounting on="ceiling"/>
      <box dx="Span" dy="Span" dz="200"/>
      <port name="Air" function="supply" kind="duct" flow="in" size="200" height="100" z="200"/>
    </geometry>
  </series>
  <series id="Unmapped" class="Unmapped">
    <selection><choose property="Span" values="1"/></selection>
  </series>
  <series id="Mismapped" class="Mismapped">
    <selection><choose property="Span" values="1"/></selection>
  </series>
</catalogue>
