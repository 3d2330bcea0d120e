<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.sinew</groupId><artifactId>releng</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>batik-css-bundle</artifactId>
  <description>Batik's CSS parser as the bundle that Eclipse's styling requires</description>

  <dependencies>
    <dependency><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-css</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-util</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-i18n</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-constants</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>xml-apis</groupId><artifactId>xml-apis-ext</artifactId><scope>provided</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <bnd><![CDATA[
            Bundle-SymbolicName: org.apache.batik.css
            Bundle-Version: 1.19.0
            -includeresource: @batik-css-*.jar!/(org/*|META-INF/LICENSE|META-INF/NOTICE), @batik-util-*.jar!/org/*, \
              @batik-i18n-*.jar!/org/*, @batik-constants-*.jar!/org/*, @xml-apis-ext-*.jar!/(org/w3c/css/*|license/*)
            -exportcontents: org.apache.batik.css.*;version=1.19.0, org.w3c.css.sac.*;version=1.3.0
            Import-Package: !org.w3c.css.sac.*, !org.apache.batik.*, *;resolution:=optional
            -fixupmessages: "private references"
            -noextraheaders: true
            -noimportjava: true
          ]]></bnd>
          <skipIfEmpty>false</skipIfEmpty>
        </configuration>
        <executions><execution><goals><goal>bnd-process</goal></goals></execution></executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive><manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile></archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
