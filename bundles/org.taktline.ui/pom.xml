<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.taktline</groupId>
    <artifactId>taktline</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.taktline.ui</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- The example wizard and the welcome page offer the project's own examples. -->
          <additionalFileSets>
            <fileSet>
              <directory>${project.basedir}/../../examples</directory>
              <prefix>examples/</prefix>
              <!-- The other folders are for programmers and batch jobs. -->
              <includes>
                <include>*.line</include>
                <include>*.csv</include>
                <include>spreadsheets/**</include>
              </includes>
            </fileSet>
          </additionalFileSets>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
