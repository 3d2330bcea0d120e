<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.sinew</groupId><artifactId>bundles</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>org.sinew.platform</artifactId>
  <description>Finds components in the OSGi registry, and installs plug-ins from a folder</description>

  <dependencies>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>org.sinew.api</artifactId><version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId><artifactId>org.osgi.service.component</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId><artifactId>org.osgi.util.promise</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
