<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>antrace</groupId>
    <artifactId>antrace</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>benchmarks</artifactId>
  <name>AntRace benchmarks</name>
  <description>Test landscapes, and the comparison of the searches with other tuners</description>

  <dependencies>
    <dependency>
      <groupId>antrace</groupId>
      <artifactId>tuner</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
