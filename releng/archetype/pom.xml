<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.sinew</groupId><artifactId>releng</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>sinew-driver-archetype</artifactId>
  <description>Generates a stand-alone project with the example driver under a new name</description>

  <build>
    <resources>
      <resource><directory>src/main/resources</directory><filtering>true</filtering></resource>
      <!-- The Java templates include these, so the driver is written, checked and tested in one place. -->
      <resource>
        <directory>../example-driver/src</directory>
        <targetPath>example</targetPath>
        <includes><include>**/ExampleDriver*.java</include></includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <configuration>
          <useDefaultDelimiters>false</useDefaultDelimiters>
          <delimiters><delimiter>@</delimiter></delimiters>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
