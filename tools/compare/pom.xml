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

  <artifactId>esops-compare</artifactId>
  <name>esops comparisons</name>
  <description>Says where and why editions differ, and which one a source file needs.</description>

  <dependencies>
    <dependency>
      <groupId>dev.esops</groupId>
      <artifactId>esops-script</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.esops</groupId>
      <artifactId>esops-syntax</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.esops</groupId>
      <artifactId>esops-edition-all</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
