<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.simpol</groupId>
    <artifactId>simpol</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>org.simpol.benchmark</artifactId>
  <packaging>jar</packaging>
  <description>What ./benchmark runs. It is not shipped, and may use the solver's internal packages.</description>

  <dependencies>
    <!-- For its flat class path. -->
    <dependency><groupId>org.simpol</groupId><artifactId>org.simpol.cli</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
