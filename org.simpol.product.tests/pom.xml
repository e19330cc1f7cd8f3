<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.simpol</groupId>
    <artifactId>simpol</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>org.simpol.product.tests</artifactId>
  <packaging>jar</packaging>
  <description>Starts what users get, as processes: the workbench, the update site and the archive.</description>

  <properties>
    <!-- -Dui=PATTERN picks among the test classes of org.simpol.dsl.ui.tests. -->
    <ui>.*</ui>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration><skipIfEmpty>true</skipIfEmpty></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
        <configuration>
          <systemPropertyVariables>
            <simpol.tests>${ui}</simpol.tests>
            <simpol.archive>${root}/org.simpol.cli/target/simpol-${project.version}-${platform}.zip</simpol.archive>
            <simpol.workbench>${root}/releng/product/target/simpol-workbench-${project.version}-${platform}.zip</simpol.workbench>
            <simpol.site>${root}/org.simpol.updatesite/target/org.simpol.updatesite-${project.version}.zip</simpol.site>
            <simpol.harness>${root}/org.simpol.dsl.ui.tests/target/org.simpol.dsl.ui.tests-${project.version}.jar</simpol.harness>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <dependencies>
    <!-- With the rest of JUnit and AssertJ, this is added to the workbench under test. -->
    <dependency><groupId>org.junit.platform</groupId><artifactId>junit-platform-launcher</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
