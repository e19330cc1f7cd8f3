<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.simpol</groupId>
    <artifactId>simpol</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>org.simpol.dsl.ui</artifactId>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <target-platform>workbench</target-platform>
    <commonmark.version>0.24.0</commonmark.version>
  </properties>

  <build>
    <resources>
      <resource>
        <!-- For the example project's wizard. -->
        <directory>${root}/examples</directory>
        <targetPath>examples</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>markdown</id>
            <phase>generate-resources</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <artifactItems>
                <artifactItem><groupId>org.commonmark</groupId><artifactId>commonmark</artifactId><version>${commonmark.version}</version></artifactItem>
                <artifactItem><groupId>org.commonmark</groupId><artifactId>commonmark-ext-gfm-tables</artifactId><version>${commonmark.version}</version></artifactItem>
                <artifactItem><groupId>org.commonmark</groupId><artifactId>commonmark-ext-heading-anchor</artifactId><version>${commonmark.version}</version></artifactItem>
              </artifactItems>
              <stripVersion>true</stripVersion>
              <outputDirectory>${project.build.directory}/markdown</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.0</version>
        <executions>
          <execution>
            <!-- For Help Contents. -->
            <id>manual</id>
            <phase>process-classes</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-classpath</argument>
                <argument>${project.build.directory}/markdown/*</argument>
                <argument>${root}/releng/manual/ManualPages.java</argument>
                <argument>${root}</argument>
                <argument>${project.build.outputDirectory}/manual</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
