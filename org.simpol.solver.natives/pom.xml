<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.simpol</groupId>
    <artifactId>simpol</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>org.simpol.solver.natives</artifactId>
  <packaging>pom</packaging>
  <description>The native libraries of OR-Tools, as one fragment of the solver for each platform.</description>

  <modules>
    <module>linux.x86_64</module>
    <module>linux.aarch64</module>
    <module>macosx.x86_64</module>
    <module>macosx.aarch64</module>
    <module>win32.x86_64</module>
  </modules>

  <properties>
    <up>../..</up>
  </properties>

  <profiles>
    <profile>
      <id>fragment</id>
      <activation><file><exists>META-INF</exists></file></activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>target-platform-configuration</artifactId>
            <configuration>
              <environments>
                <environment><os>${fragment.os}</os><ws>${fragment.ws}</ws><arch>${fragment.arch}</arch></environment>
              </environments>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>embed</id>
                <phase>validate</phase>
                <goals><goal>copy</goal></goals>
                <configuration>
                  <artifactItems>
                    <artifactItem>
                      <groupId>com.google.ortools</groupId>
                      <artifactId>ortools-${fragment.platform}</artifactId>
                      <version>${ortools.version}</version>
                      <destFileName>natives.jar</destFileName>
                    </artifactItem>
                  </artifactItems>
                  <outputDirectory>lib</outputDirectory>
                  <overWriteReleases>true</overWriteReleases>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
