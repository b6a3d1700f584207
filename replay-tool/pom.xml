<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pitledger</groupId>
    <artifactId>pit-ledger</artifactId>
    <version>1.1.0</version>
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

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <!-- Beside the plain jar, which other modules' tests depend on. -->
              <outputFile>${project.build.directory}/pit-ledger-replay.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/maven/**</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.pitledger.replay.ReplayTool</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                    <Multi-Release>true</Multi-Release>
                  </manifestEntries>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE.txt</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- Archives the classes that a short verify loads, for bin/replay to start from. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
        </configuration>
        <executions>
          <execution>
            <id>simulate-rounds</id>
            <phase>package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <arguments>
                <argument>-jar</argument>
                <argument>${project.build.directory}/pit-ledger-replay.jar</argument>
                <argument>simulate</argument>
                <argument>--rounds=16</argument>
                <argument>--error-rate=0.5</argument>
              </arguments>
              <outputFile>${project.build.directory}/warm-up.jsonl</outputFile>
            </configuration>
          </execution>
          <execution>
            <id>archive-classes</id>
            <phase>package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <arguments>
                <!-- With the compilers on, Java 17 archives some hot methods in a state in which they are never compiled. -->
                <argument>-Xint</argument>
                <argument>-XX:ArchiveClassesAtExit=${project.build.directory}/pit-ledger-replay.jsa</argument>
                <argument>-jar</argument>
                <argument>${project.build.directory}/pit-ledger-replay.jar</argument>
                <argument>verify</argument>
                <argument>${project.build.directory}/warm-up.jsonl</argument>
              </arguments>
              <outputFile>${project.build.directory}/warm-up.log</outputFile>
              <!-- The tool works without the archive, so nothing here may fail the build. -->
              <successCodes>0,1,2</successCodes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
