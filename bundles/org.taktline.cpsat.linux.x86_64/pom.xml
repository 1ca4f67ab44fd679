<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.taktline</groupId>
    <artifactId>taktline</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.taktline.cpsat.linux.x86_64</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>unpack-native</id>
            <phase>generate-resources</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <!-- The marker lies with the libraries, so that they come back if they are removed. -->
              <markersDirectory>${project.basedir}/native</markersDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>com.google.ortools</groupId>
                  <artifactId>ortools-linux-x86-64</artifactId>
                  <!-- The same as that of ortools-java in the target platform. -->
                  <version>9.15.6755</version>
                  <includes>ortools-linux-x86-64/lib*</includes>
                  <outputDirectory>${project.basedir}/native</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
