<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pitledger</groupId>
    <artifactId>pit-ledger</artifactId>
    <version>1.1.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>bookkeeping</artifactId>
  <description>Gaming days and the sums behind each report, shared by the service and its auditors.</description>

  <dependencies>
    <dependency>
      <groupId>org.pitledger</groupId>
      <artifactId>rules-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pitledger</groupId>
      <artifactId>simulator</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
