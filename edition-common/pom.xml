<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.esops</groupId>
    <artifactId>esops-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>esops-edition-common</artifactId>
  <name>esops: what editions share</name>
  <description>What editions share: number text, realms and the built-in library.</description>

  <properties>
    <esops.forbidden>dev.esops:*</esops.forbidden>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.esops</groupId>
      <artifactId>esops-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.ibm.icu</groupId>
      <artifactId>icu4j</artifactId>
      <!-- Only the build uses it. -->
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.0</version>
        <executions>
          <execution>
            <id>unicode-tables</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <classpathScope>test</classpathScope>
              <arguments>
                <argument>-XX:TieredStopAtLevel=1</argument>
                <argument>-cp</argument>
                <classpath>
                  <dependency>com.ibm.icu:icu4j</dependency>
                </classpath>
                <argument>${project.basedir}/src/build/java/dev/esops/build/UnicodeTables.java</argument>
                <argument>${project.build.outputDirectory}/dev/esops/common/unicode</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
