<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.plenum</groupId>
    <artifactId>plenum-plugin</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>plenum-bimserver</artifactId>
  <name>Plenum BIMserver plug-in</name>
  <description>Recalculates each new revision of a BIMserver project.</description>

  <dependencies>
    <dependency>
      <groupId>org.plenum</groupId>
      <artifactId>plenum-report</artifactId>
    </dependency>
    <!-- The server brings what is provided. -->
    <dependency>
      <groupId>org.plenum</groupId>
      <artifactId>plenum-bimserver-client</artifactId>
      <type>pom</type>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <executions>
          <execution>
            <id>bundle</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/bundle/assembly.xml</descriptor>
              </descriptors>
              <finalName>plenum-bimserver</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <recompressZippedFiles>false</recompressZippedFiles>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
