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

  <artifactId>esops-jsr223</artifactId>
  <name>esops for javax.script</name>
  <description>Engines for javax.script.</description>

  <dependencies>
    <dependency>
      <groupId>dev.esops</groupId>
      <artifactId>esops-script</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.esops</groupId>
      <artifactId>esops-web</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.ant</groupId>
      <artifactId>ant</artifactId>
      <version>1.10.15</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework</groupId>
      <artifactId>spring-context</artifactId>
      <version>${spring.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.esops</groupId>
      <artifactId>esops-edition-all</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <properties>
    <!-- The module exports nothing. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <spring.version>6.2.12</spring.version>
    <esops.tests>test</esops.tests>
  </properties>

  <build>
    <testSourceDirectory>src/${esops.tests}/java</testSourceDirectory>
    <testOutputDirectory>target/${esops.tests}-classes</testOutputDirectory>
    <testResources>
      <testResource>
        <directory>src/${esops.tests}/resources</directory>
      </testResource>
    </testResources>
  </build>

  <profiles>
    <profile>
      <!-- In place of the usual tests, runs real hosts on esops and on Nashorn. -->
      <id>hosts</id>
      <properties>
        <esops.tests>hosts</esops.tests>
        <!-- The hosts mostly load classes, so the optimising compiler would only take time. -->
        <argLine>-XX:TieredStopAtLevel=1</argLine>
        <camunda.version>7.23.0</camunda.version>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.openjdk.nashorn</groupId>
          <artifactId>nashorn-core</artifactId>
          <version>15.7</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.springframework</groupId>
          <artifactId>spring-webmvc</artifactId>
          <version>${spring.version}</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.springframework</groupId>
          <artifactId>spring-test</artifactId>
          <version>${spring.version}</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>jakarta.servlet</groupId>
          <artifactId>jakarta.servlet-api</artifactId>
          <version>6.0.0</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.camunda.bpm</groupId>
          <artifactId>camunda-engine</artifactId>
          <version>${camunda.version}</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.camunda.bpm</groupId>
          <artifactId>camunda-engine-plugin-spin</artifactId>
          <version>${camunda.version}</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.camunda.spin</groupId>
          <artifactId>camunda-spin-dataformat-json-jackson</artifactId>
          <version>${camunda.version}</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.camunda.spin</groupId>
          <artifactId>camunda-spin-dataformat-xml-dom</artifactId>
          <version>${camunda.version}</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>jakarta.xml.bind</groupId>
          <artifactId>jakarta.xml.bind-api</artifactId>
          <version>2.3.3</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>com.h2database</groupId>
          <artifactId>h2</artifactId>
          <version>2.3.232</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.hibernate.validator</groupId>
          <artifactId>hibernate-validator</artifactId>
          <version>9.0.1.Final</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.apache.logging.log4j</groupId>
          <artifactId>log4j-core</artifactId>
          <version>2.25.2</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
