<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.plenum</groupId>
    <artifactId>plenum</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>plenum-plugin</artifactId>
  <name>Plenum front ends</name>
  <description>What people touch; each front end only translates to the Java API.</description>
  <packaging>pom</packaging>

  <modules>
    <module>report</module>
    <module>bimserver</module>
    <module>bimserver-local</module>
    <module>panel</module>
    <module>cli</module>
  </modules>
</project>
