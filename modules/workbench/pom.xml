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

  <artifactId>hardsat-workbench</artifactId>
  <description>Comparing, fuzzing and calibrating solvers</description>

  <dependencies>
    <dependency>
      <groupId>org.hardsat</groupId>
      <artifactId>hardsat-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hardsat</groupId>
      <artifactId>hardsat-solver-program</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hardsat</groupId>
      <artifactId>hardsat-solver-proof</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hardsat</groupId>
      <artifactId>hardsat-solver-testkit</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hardsat</groupId>
      <artifactId>hardsat-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-stat</artifactId>
    </dependency>
  </dependencies>
</project>
