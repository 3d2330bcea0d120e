<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.sinew</groupId><artifactId>bundles</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>org.sinew.crn</artifactId>
  <description>The configurations and the lines of the CRN Toolbox</description>

  <dependencies>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.api</artifactId><version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.testkit</artifactId><version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.engine</artifactId><version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.signal</artifactId><version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.formats</artifactId><version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.sync</artifactId><version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.sinks</artifactId><version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.driver.network</artifactId><version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
