<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sinew</groupId><artifactId>bundles</artifactId><version>1.0.0-SNAPSHOT</version>
    <relativePath>../../bundles</relativePath>
  </parent>
  <artifactId>example-driver</artifactId>
  <description>A driver for a simulated accelerometer, built against the API alone. It is not part of the product.</description>

  <dependencies>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.api</artifactId><version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.testkit</artifactId><version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>example-driver</finalName>
  </build>
</project>
