<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.intersample</groupId>
    <artifactId>intersample-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>intersample-optimize</artifactId>
  <name>intersample optimize</name>
  <description>Rigorous global optimization of a twice-differentiable function of one variable.</description>

  <properties>
    <!-- For the pitest profile. -->
    <targetClasses>*.Peak,*.CellBounds,*.ConcavePiece,*.ConcaveOverestimator</targetClasses>
    <targetTests>*.PeakTest,*.OptimizerTest,*.OptimizerPropertiesTest</targetTests>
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
  </dependencies>
</project>
