<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.intersample</groupId>
    <artifactId>intersample-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>intersample-testkit</artifactId>
  <name>intersample testkit</name>
  <description>jqwik arbitraries, properties and assertions for interval functions and sampled controllers.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.intersample</groupId>
      <artifactId>intersample-proofs</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik-api</artifactId>
      <version>1.9.3</version>
    </dependency>
    <dependency>
      <!-- States near a constraint are where a verdict needs a rerun at high precision. -->
      <groupId>org.apfloat</groupId>
      <artifactId>apfloat</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- The check of released signatures needs jqwik's types. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeGroupIds>net.jqwik,org.apiguardian</includeGroupIds>
              <outputFile>${project.build.directory}/classpath.txt</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
