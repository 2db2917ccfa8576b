<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent, so that importing this manages no version but ours. -->
  <groupId>dev.esops</groupId>
  <artifactId>esops-bom</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>
  <name>esops bill of materials</name>
  <description>The versions of the esops modules that belong together.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.esops</groupId>
        <artifactId>esops-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.esops</groupId>
        <artifactId>esops-edition-common</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.esops</groupId>
        <artifactId>esops-edition-es1</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.esops</groupId>
        <artifactId>esops-edition-es5</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.esops</groupId>
        <artifactId>esops-edition-es2019</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.esops</groupId>
        <artifactId>esops-edition-es2025</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.esops</groupId>
        <artifactId>esops-edition-all</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.esops</groupId>
        <artifactId>esops-syntax</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.esops</groupId>
        <artifactId>esops-script</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.esops</groupId>
        <artifactId>esops-compare</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.esops</groupId>
        <artifactId>esops-web</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.esops</groupId>
        <artifactId>esops-jackson</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.esops</groupId>
        <artifactId>esops-guice</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.esops</groupId>
        <artifactId>esops-jsr223</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.esops</groupId>
        <artifactId>esops-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <!-- There is nothing to format, but mvn spotless:apply needs every module to know the plugin. -->
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>
