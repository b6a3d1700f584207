<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pitledger</groupId>
    <artifactId>pit-ledger</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>schemas</artifactId>
  <description>The published contract: events, log entries and verdicts, with their reader and writer.</description>

  <dependencies>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <!-- The published schemas also travel in the jar, under /schemas. -->
      <resource>
        <directory>${project.basedir}</directory>
        <targetPath>schemas</targetPath>
        <includes>
          <include>*.json</include>
          <include>events/*.json</include>
          <include>openapi*</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
