<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.tetra</groupId>
    <artifactId>tetra</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tetra-neovim</artifactId>
  <packaging>pom</packaging>
  <description>Tests tetra.lua and the server in headless Neovim.</description>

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
          <executable>nvim</executable>
          <timeout>300000</timeout>
          <environmentVariables>
            <PATH>${maven.multiModuleProjectDirectory}${path.separator}${env.PATH}</PATH>
          </environmentVariables>
        </configuration>
        <executions>
          <execution>
            <id>system-neovim</id>
            <phase>integration-test</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>--headless -u tetra.lua -i NONE -n -S test/check.lua</commandlineArgs>
              <skip>${skipTests}</skip>
            </configuration>
          </execution>
          <execution>
            <id>recent-neovim</id>
            <phase>integration-test</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${tetra.editors}/bin/nvim</executable>
              <commandlineArgs>--headless -u tetra.lua -i NONE -n -S test/check.lua</commandlineArgs>
              <skip>${skipTests}</skip>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
