<?xml version="1.0" encoding="UTF-8"?>
<!-- A composed product without a body, whose parts have trees of their own; and a product with free spaces. -->
<catalogue xmlns="urn:plenum:iso16757" format="1" id="composed" version="1" date="2026-12-21">
  <manufacturer name="Example Air"/>

  <class id="Unit" isA="Product">
    <property id="Span" role="selection" type="Dimension"/>
    <mapping model="IFC" system="VENTILATION"><target class="IfcUnitaryEquipment" kind="AIRHANDLER"/></mapping>
  </class>
  <class id="Section" isA="Product">
    <property id="Span" role="selection" type="Dimension"/>
    <mapping model="IFC" system="VENTILATION"><target class="IfcFilter" kind="AIRPARTICLEFILTER"/></mapping>
  </class>

  <series id="Unit" class="Unit">
    <selection><choose property="Span" values="500"/></selection>
    <accessories>
      <group id="Parts" least="all">
        <accessory id="Section" quantity="2">
          <product Series="Section" Span="{Span}"/>
          <position/>
          <position x="Span"/>
        </accessory>
        <accessory id="Bolt" quantity="8" pack="10" manufacturer="Example Fixings"><article number="B-8"/></accessory>
      </group>
    </accessories>
  </series>
  <series id="Section" class="Section">
    <selection><choose property="Span" values="500"/></selection>
    <article number="S-{Span}"/>
    <geometry>
      <mounting on="floor"/>
      <box dx="Span" dy="400" dz="600"/>
      <port name="In" function="air" kind="duct" flow="in" size="300" height="200" y="200" z="300" direction="-x"/>
      <port name="Out" function="air" kind="duct" flow="out" size="300" height="200" x="Span" y="200" z="300" direction="+x"/>
      <space kind="access"><box y="400" dx="Span" dy="700" dz="600"/></space>
      <space kind="transport"><box x="-300" y="-300" dx="Span + 600" dy="1000" dz="900"/></space>
    </geometry>
    <accessories>
      <group id="Inside" least="1">
        <accessory id="Mat"><article number="M-1"/><position x="100" z="50"/></accessory>
      </group>
    </accessories>
  </series>
</catalogue>
