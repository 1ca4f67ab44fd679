<?xml version="1.0" encoding="UTF-8"?>
<!-- mvn verify -Dtaktline.site=file:///PATH/TO/UPDATE-SITE        See docs/batch-builds.md. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>plant-lines</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <description>Balances a plant's lines, and fails if one is infeasible or misses its takt.</description>

  <properties>
    <taktline.jobs>${project.basedir}/jobs.csv</taktline.jobs>
    <taktline.failOn>infeasible,unknown,takt</taktline.failOn>
    <taktline.takt/>
    <taktline.write>balance,html</taktline.write>
    <taktline.timeLimit>60</taktline.timeLimit>
    <taktline.parallel>1</taktline.parallel>
    <taktline.heap>2g</taktline.heap>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-eclipse-plugin</artifactId>
        <version>4.0.13</version>
        <executions>
          <execution>
            <id>balance</id>
            <phase>integration-test</phase>
            <goals><goal>eclipse-run</goal></goals>
            <configuration>
              <repositories>
                <repository><id>taktline</id><layout>p2</layout><url>${taktline.site}</url></repository>
              </repositories>
              <dependencies>
                <dependency><artifactId>org.taktline.core.feature</artifactId><type>eclipse-feature</type></dependency>
                <dependency><artifactId>org.taktline.cpsat.feature</artifactId><type>eclipse-feature</type></dependency>
                <dependency><artifactId>org.taktline.lpsolve.feature</artifactId><type>eclipse-feature</type></dependency>
              </dependencies>
              <executionEnvironment>JavaSE-17</executionEnvironment>
              <jvmArgs>
                <arg>-Xmx${taktline.heap}</arg>
              </jvmArgs>
              <applicationArgs>
                <!-- What Equinox has kept from the last build may be of another version of Taktline. -->
                <arg>-clean</arg>
                <arg>-application</arg>
                <arg>org.taktline.cli.application</arg>
                <arg>batch</arg>
                <arg>${taktline.jobs}</arg>
                <arg>--out=${project.build.directory}/balances</arg>
                <arg>--junit=${project.build.directory}/balances/TEST-lines.xml</arg>
                <arg>--write=${taktline.write}</arg>
                <arg>--fail-on=${taktline.failOn}</arg>
                <arg>--takt=${taktline.takt}</arg>
                <arg>--time-limit=${taktline.timeLimit}</arg>
                <arg>--parallel=${taktline.parallel}</arg>
              </applicationArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
