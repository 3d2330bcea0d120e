<?xml version="1.0" encoding="UTF-8"?>
<archetype-descriptor xmlns="http://maven.apache.org/plugins/maven-archetype-plugin/archetype-descriptor/1.1.0"
    name="sinew-driver">
  <requiredProperties>
    <requiredProperty key="scheme"><validationRegex>[a-z][a-z0-9]*(-[a-z0-9]+)*</validationRegex></requiredProperty>
    <!-- Ends the names of the Java templates, which the formatter and the linter must not take for Java. -->
    <requiredProperty key="extension"><defaultValue>java</defaultValue></requiredProperty>
  </requiredProperties>
  <fileSets>
    <fileSet filtered="true" packaged="true" encoding="UTF-8">
      <directory>src/main/java</directory>
      <includes><include>**/*.__extension__</include></includes>
    </fileSet>
    <fileSet filtered="true" packaged="true" encoding="UTF-8">
      <directory>src/test/java</directory>
      <includes><include>**/*.__extension__</include></includes>
    </fileSet>
    <fileSet filtered="true" encoding="UTF-8">
      <directory/>
      <includes><include>README.md</include></includes>
    </fileSet>
  </fileSets>
</archetype-descriptor>
