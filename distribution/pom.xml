<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.plenum</groupId>
    <artifactId>plenum</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>plenum-distribution</artifactId>
  <name>Plenum archive</name>
  <description>The archive that runs without the sources.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.plenum</groupId>
      <artifactId>plenum-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <!-- Only so that the bundle is built first. -->
      <groupId>org.plenum</groupId>
      <artifactId>plenum-bimserver</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.27.0</version>
      <scope>test</scope>
      <exclusions>
        <!-- For its XML reports, in older versions than the archive must hold. -->
        <exclusion>
          <groupId>jakarta.xml.bind</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.glassfish.jaxb</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>com.google.guava</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <!-- The example is a project of its own. It is compiled here too, so that the linters see it. -->
    <sourceDirectory>example/src/main/java</sourceDirectory>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>completion</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-jar</argument>
                <argument>${plenum.root}/plugin/cli/target/plenum.jar</argument>
                <argument>completion</argument>
              </arguments>
              <outputFile>${project.build.directory}/plenum.bash</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>license-maven-plugin</artifactId>
        <version>2.7.1</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>add-third-party</goal>
            </goals>
            <configuration>
              <includedScopes>compile,runtime</includedScopes>
              <excludedGroups>org.plenum</excludedGroups>
              <excludedTypes>pom</excludedTypes>
              <outputDirectory>${project.build.directory}</outputDirectory>
              <force>true</force>
              <fileTemplate>${project.basedir}/third-party.ftl</fileTemplate>
              <!-- Poms spell one licence in many ways. The first name stands for the others. -->
              <licenseMerges>
                <merge>Apache-2.0|Apache 2|Apache 2.0|Apache License 2.0|Apache License, Version 2.0|The Apache License, Version 2.0|The Apache Software License, Version 2.0|The Apache Software License, version 2.0|Apache Software License - Version 2.0</merge>
                <merge>AGPL-3.0|GNU Affero General Public License 3</merge>
                <merge>BSD-2-Clause|The BSD 2-Clause License</merge>
                <merge>BSD-3-Clause|BSD 3-Clause</merge>
                <merge>CDDL + GPLv2 with classpath exception|CDDL/GPLv2+CE</merge>
                <merge>EDL-1.0|EDL 1.0|Eclipse Distribution License - v 1.0</merge>
                <merge>EPL-1.0|Eclipse Public License - v 1.0</merge>
                <merge>EPL-2.0|EPL 2.0|Eclipse Public License, Version 2.0|Eclipse Public License - Version 2.0</merge>
                <merge>MIT|MIT License</merge>
                <merge>UPL-1.0|Universal Permissive License, Version 1.0</merge>
              </licenseMerges>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.8.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>archive.xml</descriptor>
              </descriptors>
              <finalName>plenum-${project.version}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <recompressZippedFiles>false</recompressZippedFiles>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <plenum.version>${project.version}</plenum.version>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
