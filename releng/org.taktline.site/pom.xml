<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.taktline</groupId>
    <artifactId>taktline</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.taktline.site</artifactId>
  <packaging>eclipse-repository</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <repositoryName>Taktline</repositoryName>
          <!-- Complete in itself, so that a build or an installation needs no second site. -->
          <includeAllDependencies>true</includeAllDependencies>
          <includeAllSources>true</includeAllSources>
          <skipArchive>true</skipArchive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
