<?xml version="1.0" encoding="UTF-8"?>
<!-- Every mode is given, so that the builder's umask leaves no mark on the archive. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
  </formats>

  <fileSets>
    <fileSet>
      <directory>../../bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <directory>../..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>docs/**</include>
        <include>deploy/**</include>
        <include>schemas/*.json</include>
        <include>schemas/*.yaml</include>
        <include>schemas/events/*</include>
        <include>schemas/openapi/*</include>
      </includes>
      <excludes>
        <exclude>deploy/.env</exclude>
        <exclude>deploy/prometheus.token</exclude>
        <!-- They build from a checkout. -->
        <exclude>deploy/archive/**</exclude>
        <exclude>deploy/check</exclude>
        <exclude>deploy/Dockerfile*</exclude>
        <exclude>deploy/compose.yaml</exclude>
      </excludes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <directory>../../replay-tool/target</directory>
      <outputDirectory>lib</outputDirectory>
      <includes>
        <include>pit-ledger-replay.jar</include>
      </includes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <directory>../../tools/local-broker/target/lib</directory>
      <outputDirectory>lib/broker</outputDirectory>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
  </fileSets>

  <files>
    <file>
      <source>../../tools/local-broker/target/pit-ledger-broker.jar</source>
      <outputDirectory>lib/broker</outputDirectory>
      <fileMode>0644</fileMode>
    </file>
  </files>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib/service</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <scope>runtime</scope>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </dependencySet>
  </dependencySets>
</assembly>
