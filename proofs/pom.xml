<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.intersample</groupId>
    <artifactId>intersample-parent</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>intersample-proofs</artifactId>
  <name>intersample proofs</name>
  <description>Proofs that a sampled linear system keeps its constraints between the samples.</description>

  <properties>
    <!-- For the pitest profile. -->
    <targetClasses>*.floating.*,*.envelope.*,*.search.*,*.loop.*,*.proofs.kernel.*,*.proofs.check.*</targetClasses>
    <excludedClasses>*.V1Json*,*.V1Work,*.Refusal</excludedClasses>
    <targetTests>*.floating.*,*.envelope.*,*.search.*,*.loop.*,*.proofs.kernel.*,*.LoopTest,*.TiesTest,*.BoxTest,*.OrthantTest,*.check.format1.*,*.CheckerTest,*.Format2Test,*.ForgeryTest,*.RulesTest,*.SubjectTest,*.MeterTest</targetTests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.intersample</groupId>
      <artifactId>intersample-interval</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.github.intersample</groupId>
      <artifactId>intersample-expm</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.github.intersample</groupId>
      <artifactId>intersample-optimize</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <!-- Only tightening and its certificates solve linear programs. -->
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <version>57.1.0</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.apfloat</groupId>
      <artifactId>apfloat</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
