<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>intellij</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>tetra</baseDirectory>
  <files>
    <file>
      <source>${project.build.directory}/${project.artifactId}-${project.version}.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <!-- Not in lib, where the server's LSP4J would clash with that of LSP4IJ. -->
    <file>
      <source>${project.basedir}/../server/target/tetra.jar</source>
      <outputDirectory>server</outputDirectory>
    </file>
    <file>
      <source>${project.basedir}/../config/jvm.options</source>
      <outputDirectory>server</outputDirectory>
    </file>
    <file>
      <source>${project.basedir}/../release/target/NOTICES.txt</source>
    </file>
  </files>
  <fileSets>
    <!-- IntelliJ reads a VS Code extension's folder as a TextMate bundle. The settings page reads it too. -->
    <fileSet>
      <directory>${project.basedir}/../vscode-extension</directory>
      <outputDirectory>textmate</outputDirectory>
      <includes>
        <include>package*.json</include>
        <include>languages/**</include>
      </includes>
      <excludes>
        <exclude>package-lock.json</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
