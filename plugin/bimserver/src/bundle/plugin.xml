<?xml version="1.0" encoding="UTF-8"?>
<PluginDescriptor>
  <JavaPlugin>
    <interfaceClass>org.bimserver.plugins.services.ServicePlugin</interfaceClass>
    <implementationClass>org.plenum.bimserver.plugin.RecalculationPlugin</implementationClass>
    <description>Recalculates the ISO 16757 products of each new revision, and checks in the values that changed.</description>
    <name>Plenum recalculation</name>
  </JavaPlugin>
</PluginDescriptor>
