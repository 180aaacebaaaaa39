<idea-plugin>
  <id>dev.tetra</id>
  <name>Tetra</name>
  <version>${project.version}</version>
  <vendor>Tetra</vendor>
  <description>Language support for Pifagor, Smile, U and Refal: errors as you type, hover, overload ranks and inline evaluation.</description>
  <idea-version since-build="242"/>

  <depends>com.intellij.modules.platform</depends>
  <depends>com.redhat.devtools.lsp4ij</depends>
  <depends>org.jetbrains.plugins.textmate</depends>

  <extensions defaultExtensionNs="com.redhat.devtools.lsp4ij">
    <server id="tetra" name="Tetra" factoryClass="tetra.intellij.ServerFactory"/>
    <debugAdapterServer id="tetra" name="Tetra" factoryClass="tetra.intellij.AdapterFactory"/>
    <!-- These serve both. Files are matched by name, since a file type of our own would switch TextMate colouring off. -->
    <fileNamePatternMapping serverId="tetra" patterns="*.pfg" languageId="pifagor"/>
    <fileNamePatternMapping serverId="tetra" patterns="*.smile" languageId="smile"/>
    <fileNamePatternMapping serverId="tetra" patterns="*.u" languageId="u"/>
    <fileNamePatternMapping serverId="tetra" patterns="*.ref;*.refi" languageId="refal"/>
  </extensions>

  <extensions defaultExtensionNs="com.intellij">
    <textmate.bundleProvider implementation="tetra.intellij.Grammars"/>
    <fileEncodingProvider implementation="tetra.intellij.Encodings"/>
    <notificationGroup id="Tetra" displayType="BALLOON"/>
  </extensions>

  <!-- LSP4IJ finds the action of a lens by the name of its command. -->
  <actions>
    <action id="tetra.run" class="tetra.intellij.RunAction"/>
    <action id="tetra.debug" class="tetra.intellij.DebugAction"/>
  </actions>
</idea-plugin>
