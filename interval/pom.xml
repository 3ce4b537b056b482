<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.intersample</groupId>
    <artifactId>intersample-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>intersample-interval</artifactId>
  <name>intersample interval</name>
  <description>Outward-rounded intervals in binary64 and at any precision, exact numbers, vectors and matrices.</description>

  <properties>
    <!-- For the pitest profile. -->
    <targetClasses>*.Rounding,*.DecimalRounding,*.Binary64Product*,*.RowKernels,*.DecimalProduct,*.DecimalEntry,*.ProductSum,*.Series</targetClasses>
    <targetTests>*.RoundingTest,*.Binary64ProductTest,*.IntervalMatrix*Test,*.BigIntervalTest,*.DecimalMatrixTest</targetTests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apfloat</groupId>
      <artifactId>apfloat</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
