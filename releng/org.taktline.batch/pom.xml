<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.taktline</groupId>
    <artifactId>taktline</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.taktline.batch</artifactId>
  <packaging>pom</packaging>
  <description>Balances a jobs file or a folder of lines. See docs/batch-builds.md.</description>

  <properties>
    <taktline.site>${project.baseUri}../org.taktline.site/target/repository</taktline.site>
    <taktline.jobs>${root}/examples/batch/jobs.csv</taktline.jobs>
    <taktline.failOn>none</taktline.failOn>
    <taktline.takt/>
    <taktline.write>balance,html</taktline.write>
    <taktline.timeLimit>60</taktline.timeLimit>
    <taktline.parallel>1</taktline.parallel>
    <taktline.heap>2g</taktline.heap>
  </properties>

  <dependencies>
    <!-- Has the site built first. -->
    <dependency>
      <groupId>org.taktline</groupId><artifactId>org.taktline.site</artifactId><version>${project.version}</version><type>pom</type>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-eclipse-plugin</artifactId>
        <version>${tycho.version}</version>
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
                <!-- A relative taktline.jobs starts where Maven was started, and not in this module. -->
                <arg>-Duser.dir=${user.dir}</arg>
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
