<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.zoneroute</groupId>
    <artifactId>zoneroute-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>zoneroute-lowerbounds</artifactId>
  <description>The lower bounds LB1 to LB4, and their certificates.</description>

  <properties>
    <module.name>org.zoneroute.lowerbounds</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.zoneroute</groupId>
      <artifactId>zoneroute-problem</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.zoneroute</groupId>
      <artifactId>zoneroute-kernels</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.zoneroute</groupId>
      <artifactId>zoneroute-pricing</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.zoneroute</groupId>
      <artifactId>zoneroute-formulations</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.zoneroute</groupId>
      <artifactId>zoneroute-instances</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.zoneroute</groupId>
      <artifactId>zoneroute-solver-cpsat</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.zoneroute</groupId>
      <artifactId>zoneroute-solver-scip</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.zoneroute</groupId>
      <artifactId>zoneroute-solver-glop</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.zoneroute</groupId>
      <artifactId>zoneroute-solver-highs</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.zoneroute</groupId>
      <artifactId>zoneroute-solver-choco</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
