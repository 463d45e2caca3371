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

  <artifactId>hardsat-solver-bitset</artifactId>
  <description>The native bit-set kernel</description>

  <properties>
    <!-- Where AVX2 is the best level, its run repeats the first, and "none" leaves it out. -->
    <hardsat.avx2.phase>test</hardsat.avx2.phase>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hardsat</groupId>
      <artifactId>hardsat-solver-spi</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hardsat</groupId>
      <artifactId>hardsat-solver-jna</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hardsat</groupId>
      <artifactId>hardsat-solver-bitset-java</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hardsat</groupId>
      <artifactId>hardsat-solver-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hardsat</groupId>
      <artifactId>hardsat-analysis-search</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Its tests use extensions of other modules, whose base class is exported to no test. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <useModulePath>false</useModulePath>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The tests run at the best CPU level, and again at each lower one. -->
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <useModulePath>false</useModulePath>
        </configuration>
        <executions>
          <execution>
            <id>avx2</id>
            <phase>${hardsat.avx2.phase}</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <reportNameSuffix>avx2</reportNameSuffix>
              <environmentVariables>
                <HARDSAT_CPU>avx2</HARDSAT_CPU>
              </environmentVariables>
            </configuration>
          </execution>
          <execution>
            <id>portable</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <reportNameSuffix>portable</reportNameSuffix>
              <environmentVariables>
                <HARDSAT_CPU>portable</HARDSAT_CPU>
              </environmentVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The kernel goes into the jar. Where there is no shell, the jar goes without it. -->
    <profile>
      <id>kernel</id>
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
                    <argument>${project.basedir}/../../native/bitset/build</argument>
                    <argument>${project.build.outputDirectory}/META-INF/native</argument>
                    <argument>${project.build.directory}/native</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Runs the tests on another build of the kernel, with its sanitizer's runtime loaded first. -->
    <profile>
      <id>sanitized</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <systemPropertyVariables>
                <hardsat.native.dir>${sanitized.kernel}</hardsat.native.dir>
              </systemPropertyVariables>
              <environmentVariables>
                <LD_PRELOAD>${sanitized.runtime}</LD_PRELOAD>
                <!-- The JVM uses SIGSEGV itself, and frees little before it exits. -->
                <ASAN_OPTIONS>handle_segv=0:detect_leaks=0</ASAN_OPTIONS>
              </environmentVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
