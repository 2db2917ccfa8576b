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

  <artifactId>esops-syntax</artifactId>
  <name>esops syntax trees</name>
  <description>Reads source text into a tree, by any edition's grammar.</description>

  <dependencies>
    <dependency>
      <groupId>dev.esops</groupId>
      <artifactId>esops-edition-common</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.esops</groupId>
      <artifactId>esops-edition-all</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
