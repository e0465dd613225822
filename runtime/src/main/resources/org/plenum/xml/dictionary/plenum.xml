<?xml version="1.0" encoding="UTF-8"?>
<!--
  Plenum's built-in dictionary, one file for each product group. It is our own work, not a part of ISO 16757.
  Stored catalogues rely on it: add to it, but never remove a class, a property or a code, nor change a unit, a role or
  the parameters of a function.
-->
<dictionary xmlns="urn:plenum:iso16757" format="1" id="plenum" version="1" date="2026-12-21" supplier="Plenum">
  <import file="common.xml"/>
  <import file="radiators.xml"/>
  <import file="valves.xml"/>
  <import file="pumps.xml"/>
  <import file="fans.xml"/>
  <import file="air-terminals.xml"/>
  <import file="ducts.xml"/>
  <import file="fire-dampers.xml"/>
  <import file="silencers.xml"/>
  <import file="boilers.xml"/>
  <import file="heat-pumps.xml"/>
</dictionary>
