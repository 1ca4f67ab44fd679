<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.taktline</groupId>
    <artifactId>taktline</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>plain-eclipse</artifactId>
  <packaging>eclipse-repository</packaging>
  <description>An Eclipse without Taktline, into which the p2 director then installs the update site. The product's tests run it.</description>

  <properties>
    <eclipse>${project.build.directory}/products/plain-eclipse/linux/gtk/x86_64</eclipse>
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
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <environments combine.self="override">
            <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
          </environments>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <skipArchive>true</skipArchive>
          <xzCompress>false</xzCompress>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <id>materialize</id>
            <goals><goal>materialize-products</goal></goals>
          </execution>
          <execution>
            <id>install-taktline</id>
            <phase>pre-integration-test</phase>
            <goals><goal>director</goal></goals>
            <configuration>
              <destination>${eclipse}</destination>
              <repositories>${project.baseUri}../../releng/org.taktline.site/target/repository</repositories>
              <installIUs>org.taktline.workbench.feature.feature.group,org.taktline.lpsolve.feature.feature.group,org.taktline.cpsat.feature.feature.group,org.taktline.sirius.feature.feature.group</installIUs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
