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

  <artifactId>hardsat-solver-program</artifactId>
  <description>Solvers as processes, for hardsat's own modules</description>

  <dependencies>
    <dependency>
      <groupId>org.hardsat</groupId>
      <artifactId>hardsat-solver-spi</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hardsat</groupId>
      <artifactId>hardsat-cnf-io</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The reaper goes into the jar. Where there is no shell, the jar goes without it. -->
    <profile>
      <id>reaper</id>
      <activation>
        <file>
          <exists>/bin/sh</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>process-classes</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>/bin/sh</executable>
                  <arguments>
                    <argument>${project.basedir}/../../native/reaper/build</argument>
                    <argument>${project.build.outputDirectory}/META-INF/native</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
