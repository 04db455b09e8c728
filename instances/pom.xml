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

  <artifactId>zoneroute-instances</artifactId>
  <description>Reads, writes, imports and generates instances.</description>

  <properties>
    <module.name>org.zoneroute.instances</module.name>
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
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>0.20.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>library</directory>
        <targetPath>org/zoneroute/instances/library</targetPath>
      </resource>
    </resources>
  </build>
</project>
