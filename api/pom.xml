<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.esops</groupId>
    <artifactId>esops-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>esops-api</artifactId>
  <name>esops API</name>
  <description>Values, abstract operations, edition discovery and traces.</description>

  <properties>
    <esops.forbidden>dev.esops:*</esops.forbidden>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
  </dependencies>
</project>
