<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.sinew</groupId><artifactId>features</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>sinew-drivers</artifactId>
  <packaging>pom</packaging>
  <description>Drivers, decoders and sinks for live sessions</description>

  <dependencies>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.protocols</artifactId><version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.sinks</artifactId><version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.driver.serial</artifactId><version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.driver.network</artifactId><version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.driver.mqtt</artifactId><version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
