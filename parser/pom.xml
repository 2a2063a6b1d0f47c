<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>trinity</groupId>
    <artifactId>trinity-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>trinity-parser</artifactId>
  <description>Tokens to trees: one CUP grammar and one immutable tree per language.</description>

  <dependencies>
    <dependency>
      <groupId>trinity</groupId>
      <artifactId>trinity-lexer</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.github.vbmacher</groupId>
      <artifactId>java-cup-runtime</artifactId>
      <version>${cup.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>com.github.vbmacher</groupId>
        <artifactId>cup-maven-plugin</artifactId>
        <version>${cup.version}</version>
        <configuration>
          <!-- Any conflict fails the build. -->
          <expectedConflicts>0</expectedConflicts>
          <noPositions>true</noPositions>
        </configuration>
        <executions>
          <execution>
            <id>trinity</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <cupDefinition>${project.basedir}/src/main/cup/trinity.cup</cupDefinition>
              <packageName>trinity.parser.trinity</packageName>
              <className>TrinityCup</className>
              <symbolsName>TrinitySymbols</symbolsName>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
