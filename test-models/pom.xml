<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.plenum</groupId>
    <artifactId>plenum</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>plenum-test-models</artifactId>
  <name>Plenum samples</name>
  <description>Sample catalogues and a sample building; data only.</description>

  <build>
    <resources>
      <resource>
        <directory>${project.basedir}</directory>
        <targetPath>org/plenum/samples</targetPath>
        <includes>
          <include>catalogues/**</include>
          <include>buildings/**</include>
          <include>handover/**</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
