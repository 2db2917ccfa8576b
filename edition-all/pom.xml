<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.esops</groupId>
    <artifactId>esops-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>esops-edition-all</artifactId>
  <name>esops: all editions</name>
  <description>Every edition of ECMA-262, 1997 to 2026.</description>

  <properties>
    <!-- The editions that it brings export nothing, so it can use only the public SPI. -->
    <esops.forbidden>dev.esops:esops-script</esops.forbidden>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.esops</groupId>
      <artifactId>esops-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.esops</groupId>
      <artifactId>esops-edition-common</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.esops</groupId>
      <artifactId>esops-edition-es1</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.esops</groupId>
      <artifactId>esops-edition-es5</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.esops</groupId>
      <artifactId>esops-edition-es2019</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.esops</groupId>
      <artifactId>esops-edition-es2025</artifactId>
    </dependency>
  </dependencies>
</project>
