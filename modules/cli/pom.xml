<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hardsat</groupId>
    <artifactId>hardsat-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>hardsat-cli</artifactId>
  <description>The command line</description>

  <dependencies>
    <dependency>
      <groupId>org.hardsat</groupId>
      <artifactId>hardsat-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hardsat</groupId>
      <artifactId>hardsat-study</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hardsat</groupId>
      <artifactId>hardsat-export</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hardsat</groupId>
      <artifactId>hardsat-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hardsat</groupId>
      <artifactId>hardsat-solver-testkit</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hardsat</groupId>
      <artifactId>hardsat-solver-program</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hardsat</groupId>
      <artifactId>hardsat-workbench</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <!-- Its module requires JLine's, of which only the widths of characters are used. -->
      <exclusions>
        <exclusion>
          <groupId>org.jline</groupId>
          <artifactId>jline-native</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
