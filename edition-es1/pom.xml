<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.esops</groupId>
    <artifactId>esops-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>esops-edition-es1</artifactId>
  <name>esops: ES1 and ES3</name>
  <description>ECMA-262, 1st edition (1997) and 3rd edition (1999).</description>

  <properties>
    <esops.forbidden>dev.esops:*</esops.forbidden>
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
  </dependencies>
</project>
