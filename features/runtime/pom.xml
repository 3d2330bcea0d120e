<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.sinew</groupId><artifactId>features</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>sinew-runtime</artifactId>
  <packaging>pom</packaging>
  <description>The engine and the built-in components. A plain Java program depends on this.</description>

  <dependencies>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.engine</artifactId><version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.formats</artifactId><version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.signal</artifactId><version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.features</artifactId><version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.classifiers</artifactId><version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.fusion</artifactId><version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.simulator</artifactId><version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.robust</artifactId><version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.opportunistic</artifactId><version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.experiments</artifactId><version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
