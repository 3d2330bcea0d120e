<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.sinew</groupId><artifactId>releng</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>framework-tests</artifactId>
  <description>Tests that run as a bundle in Equinox, beside the product's bundles</description>

  <dependencies>
    <dependency>
      <groupId>org.sinew</groupId><artifactId>sinew</artifactId><version>${project.version}</version>
      <scope>test</scope><type>pom</type>
    </dependency>
    <!-- The tests drop this jar in; it is not among the bundles that the framework starts with. -->
    <dependency>
      <groupId>org.sinew</groupId><artifactId>example-driver</artifactId><version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId><artifactId>org.osgi.test.junit5</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId><artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration><skip>true</skip></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <configuration><skip>true</skip></configuration>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals><goal>bnd-process-tests</goal></goals>
            <configuration>
              <testCases>junit5</testCases>
              <bnd>-noimportjava: true</bnd>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution><id>default-jar</id><phase>none</phase></execution>
          <execution>
            <goals><goal>test-jar</goal></goals>
            <configuration>
              <archive><manifestFile>${project.build.testOutputDirectory}/META-INF/MANIFEST.MF</manifestFile></archive>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-testing-maven-plugin</artifactId>
        <version>${bnd.version}</version>
        <executions>
          <execution>
            <goals><goal>testing</goal></goals>
            <configuration>
              <bndruns><bndrun>tests.bndrun</bndrun></bndruns>
              <bundles><bundle>${project.build.directory}/${project.build.finalName}-tests.jar</bundle></bundles>
              <scopes><scope>test</scope><scope>compile</scope></scopes>
              <resolve>true</resolve>
              <failOnChanges>false</failOnChanges>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- bnd says "No Errors" whether or not any test ran. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>forget-reports</id>
            <phase>pre-integration-test</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target><delete dir="${project.build.directory}/test-reports" quiet="true"/></target>
            </configuration>
          </execution>
          <execution>
            <id>count-tests</id>
            <phase>verify</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <resourcecount property="ran">
                  <tokens>
                    <concat>
                      <fileset dir="${project.build.directory}" includes="test-reports/**/TEST-*.xml"/>
                      <filterchain><linecontains><contains value="&lt;testcase "/></linecontains></filterchain>
                    </concat>
                    <linetokenizer/>
                  </tokens>
                </resourcecount>
                <echo level="info" message="Tests run in Equinox: ${ran}"/>
                <fail message="No test ran in Equinox">
                  <condition>
                    <and>
                      <equals arg1="${ran}" arg2="0"/>
                      <not><or><isset property="test"/><isset property="skipTests"/><isset property="maven.test.skip"/></or></not>
                    </and>
                  </condition>
                </fail>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
