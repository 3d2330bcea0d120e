<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.sinew</groupId><artifactId>bundles</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>org.sinew.sync</artifactId>
  <description>Finds the offsets between sensors' clocks, and merges their signals</description>

  <dependencies>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.api</artifactId><version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.testkit</artifactId><version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
