<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.esops</groupId>
    <artifactId>esops-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>esops-testkit</artifactId>
  <name>esops test kit</name>
  <description>JUnit support and the conformance kit for editions.</description>

  <dependencies>
    <dependency>
      <groupId>dev.esops</groupId>
      <artifactId>esops-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.esops</groupId>
      <artifactId>esops-script</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.esops</groupId>
      <artifactId>esops-compare</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <!-- The user's own JUnit decides the version: with two mixed, no test runs. -->
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.esops</groupId>
      <artifactId>esops-edition-all</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.esops</groupId>
      <artifactId>esops-web</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <!-- Mutation tests. They are here because they need the tests of syntax, scripts and the kit. -->
      <id>mutation</id>
      <properties>
        <mutation.classes>dev.esops.es*,dev.esops.common.algorithm.*,dev.esops.common.older.*,dev.esops.common.operation.*</mutation.classes>
        <mutation.tests>dev.esops.script.algorithms.*,*.ObjectOperationsTest,*.HostObjectsTest,*.NewerStepsTest,*.OlderStepsTest,*.LanguageTest,*.YearsTest,*.Quiet*Test,*.ReplacementTest,*.ClauseKindsTest,*.DialectCallsTest</mutation.tests>
        <mutation.threshold>90</mutation.threshold>
      </properties>
      <!-- PIT mutates only the modules that are direct dependencies. -->
      <dependencies>
        <dependency>
          <groupId>dev.esops</groupId>
          <artifactId>esops-edition-common</artifactId>
        </dependency>
        <dependency>
          <groupId>dev.esops</groupId>
          <artifactId>esops-syntax</artifactId>
        </dependency>
        <dependency>
          <groupId>dev.esops</groupId>
          <artifactId>esops-edition-es1</artifactId>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>dev.esops</groupId>
          <artifactId>esops-edition-es5</artifactId>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>dev.esops</groupId>
          <artifactId>esops-edition-es2019</artifactId>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>dev.esops</groupId>
          <artifactId>esops-edition-es2025</artifactId>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <crossModule>true</crossModule>
              <targetClasses>${mutation.classes}</targetClasses>
              <targetTests>${mutation.tests}</targetTests>
              <additionalClasspathElements>${project.basedir}/../syntax/target/test-classes,${project.basedir}/../script/target/test-classes</additionalClasspathElements>
              <!-- It runs every table again, and could kill nothing that they do not. -->
              <excludedTestClasses>*.EveryStepTest</excludedTestClasses>
              <!-- Each takes seconds, which every surviving mutant would have to wait for. -->
              <excludedGroups>slow</excludedGroups>
              <!-- Charges are left out, as their tests take most of a minute. -->
              <avoidCallsTo>dev.esops.spi.Budget,dev.esops.script.lowering.Meter</avoidCallsTo>
              <mutationThreshold>${mutation.threshold}</mutationThreshold>
              <outputFormats>HTML,CSV</outputFormats>
              <parseSurefireConfig>false</parseSurefireConfig>
              <jvmArgs>
                <jvmArg>-Xmx256m</jvmArg>
                <jvmArg>-Ddev.esops.script.hot=20</jvmArg>
                <jvmArg>-XX:+UseSerialGC</jvmArg>
                <jvmArg>-XX:TieredStopAtLevel=1</jvmArg>
              </jvmArgs>
            </configuration>
            <executions>
              <execution>
                <phase>process-test-classes</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- Goes with the profile mutation, as does the next. -->
      <id>parser</id>
      <properties>
        <mutation.classes>dev.esops.syntax.parser.*</mutation.classes>
        <mutation.tests>*.GrammarTest,*.TreeTest,*.ScopesTest,*.LargeInputTest,*.LanguageTest,*.SyntaxMessagesTest,*.PlacesTest</mutation.tests>
        <mutation.threshold>92</mutation.threshold>
      </properties>
    </profile>
    <profile>
      <id>evaluator</id>
      <properties>
        <mutation.classes>*.script.translation.*,*.script.eval.*,*.script.expression.*,*.script.statement.*,*.script.pattern.*,*.script.classes.*,*.script.modules.*,*.script.stack.*,*.script.lowering.*,*.script.ir.*,*.script.runtime.*,*.script.compile.*</mutation.classes>
        <mutation.tests>*.LanguageTest,*.BothWaysTest,*.PausingTest,*.ModulesTest,*.PlacesTest,*.StackTracesTest,*.ComputedEvalTest,*.RealmsTest,*.ScriptTest,*.ScriptTraceTest,*.ReasonsTest,*.GenerationTest,*.GeneratedCodeTest,*.InlineCachesTest,*.PreludeStateTest,*.JavaDataTest,*.YearsTest</mutation.tests>
        <mutation.threshold>78</mutation.threshold>
      </properties>
    </profile>
  </profiles>
</project>
