<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tetra</groupId>
    <artifactId>tetra</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tetra-helix</artifactId>
  <packaging>pom</packaging>
  <description>Tests languages.toml and the server in Helix.</description>

  <dependencies>
    <!-- Has the server jar built first. -->
    <dependency>
      <groupId>dev.tetra</groupId>
      <artifactId>tetra-server</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <executable>${project.basedir}/test/check</executable>
          <timeout>300000</timeout>
        </configuration>
        <executions>
          <execution>
            <id>test</id>
            <phase>integration-test</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <arguments>
                <argument>${tetra.editors}/bin/hx</argument>
              </arguments>
              <skip>${skipTests}</skip>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
