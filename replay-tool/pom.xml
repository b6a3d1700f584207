<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pitledger</groupId>
    <artifactId>pit-ledger</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>replay-tool</artifactId>
  <description>The command line that replays, proves and audits. No Spring and no database.</description>

  <dependencies>
    <dependency>
      <groupId>org.pitledger</groupId>
      <artifactId>bookkeeping</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pitledger</groupId>
      <artifactId>log-proofs</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pitledger</groupId>
      <artifactId>simulator</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
  </dependencies>
</project>
