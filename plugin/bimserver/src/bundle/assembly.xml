<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>bundle</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>${project.basedir}/src/bundle/plugin.xml</source>
      <outputDirectory>plugin</outputDirectory>
    </file>
    <file>
      <source>${project.basedir}/src/bundle/identity.xml</source>
      <outputDirectory>META-INF/maven/${project.groupId}/${project.artifactId}</outputDirectory>
      <destName>pom.xml</destName>
      <filtered>true</filtered>
    </file>
  </files>
  <dependencySets>
    <!-- The server loads classes from each inner .jar, and holds all of it in memory. -->
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <includes>
        <include>org.plenum:*</include>
      </includes>
    </dependencySet>
    <!-- These are for the worker alone. -->
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <outputFileNameMapping>${artifact.groupId}.${artifact.artifactId}-${artifact.version}.zip</outputFileNameMapping>
      <excludes>
        <exclude>org.plenum:*</exclude>
        <exclude>*:*:pom</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
