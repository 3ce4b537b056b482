<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.intersample</groupId>
    <artifactId>intersample-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>intersample-expm</artifactId>
  <name>intersample expm</name>
  <description>Rigorous enclosures of the matrix exponential and of the held-input discretisation.</description>

  <properties>
    <!-- For the pitest profile. -->
    <targetClasses>*.TaylorRemainder</targetClasses>
    <targetTests>*.ExpmTest</targetTests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.intersample</groupId>
      <artifactId>intersample-interval</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apfloat</groupId>
      <artifactId>apfloat</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
