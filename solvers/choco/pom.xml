<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.zoneroute</groupId>
    <artifactId>zoneroute-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>zoneroute-solver-choco</artifactId>
  <description>The Choco backend, in pure Java.</description>

  <properties>
    <module.name>org.zoneroute.solvers.choco</module.name>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.zoneroute</groupId>
      <artifactId>zoneroute-modelling</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.choco-solver</groupId>
      <artifactId>choco-solver</artifactId>
      <version>6.0.2</version>
      <!-- For automata, graphs and memory statistics, which linear models never reach. -->
      <exclusions>
        <exclusion>
          <groupId>dk.brics.automaton</groupId>
          <artifactId>automaton</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.jgrapht</groupId>
          <artifactId>jgrapht-core</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.ehcache</groupId>
          <artifactId>sizeof</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
