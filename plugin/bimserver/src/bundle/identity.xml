<?xml version="1.0" encoding="UTF-8"?>
<!-- The POM that BIMserver reads. It needs an organization, follows no parent, and would fetch any dependency. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>${project.groupId}</groupId>
  <artifactId>${project.artifactId}</artifactId>
  <version>${project.version}</version>
  <name>${project.name}</name>
  <description>${project.description}</description>
  <organization>
    <name>Plenum</name>
  </organization>
</project>
