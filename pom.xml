<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.simpol</groupId>
  <artifactId>simpol</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <licenses>
    <license>
      <name>EPL-2.0</name>
      <url>https://www.eclipse.org/legal/epl-2.0/</url>
    </license>
  </licenses>

  <modules>
    <!-- First, because it writes the src-gen folders. -->
    <module>releng/generator</module>
    <module>org.simpol.dsl</module>
    <module>org.simpol.solver</module>
    <module>org.simpol.importers</module>
    <module>org.simpol.report</module>
    <module>org.simpol.cli</module>
    <module>org.simpol.benchmark</module>
    <module>org.simpol.design</module>
    <module>org.simpol.dsl.ui</module>
    <module>org.simpol.solver.natives</module>
    <module>org.simpol.feature</module>
    <module>org.simpol.updatesite</module>
    <module>releng/product</module>
    <module>org.simpol.dsl.ui.tests</module>
    <!-- Last, because it tests what the others have built. -->
    <module>org.simpol.product.tests</module>
  </modules>

  <properties>
    <root>${maven.multiModuleProjectDirectory}</root>
    <!-- The way from a module to the root. -->
    <up>..</up>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <tycho.version>4.0.13</tycho.version>
    <xtext.version>2.42.0</xtext.version>
    <ortools.version>9.15.6755</ortools.version>
    <protobuf.version>4.33.1</protobuf.version>
    <!-- Modules with a user interface set this to "workbench". -->
    <target-platform>core</target-platform>
    <!-- Whose native libraries the command line and the tests get. Profiles below set the others. -->
    <platform>linux-x86-64</platform>
    <!-- No folder, unless tests are wanted: Tycho compiles them in spite of maven.test.skip. -->
    <test-sources>none</test-sources>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.13.4</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>com.google.ortools</groupId>
        <artifactId>ortools-java</artifactId>
        <version>${ortools.version}</version>
        <exclusions>
          <!-- The native libraries of all five platforms. -->
          <exclusion><groupId>com.google.ortools</groupId><artifactId>*</artifactId></exclusion>
          <exclusion><groupId>net.java.dev.jna</groupId><artifactId>*</artifactId></exclusion>
        </exclusions>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.1</version><scope>provided</scope></dependency>
  </dependencies>

  <build>
    <sourceDirectory>src</sourceDirectory>
    <testSourceDirectory>${test-sources}</testSourceDirectory>
    <testResources>
      <testResource>
        <directory>test</directory>
        <excludes><exclude>**/*.java</exclude></excludes>
      </testResource>
    </testResources>
    <pluginManagement>
      <plugins>
        <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.0</version></plugin>
        <plugin><artifactId>maven-dependency-plugin</artifactId><version>3.8.1</version></plugin>
        <plugin><artifactId>maven-jar-plugin</artifactId><version>3.4.1</version></plugin>
        <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.3</version></plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <executionEnvironment>JavaSE-17</executionEnvironment>
          <target>
            <!-- As URIs, because Tycho reads only the first "file". -->
            <uri>${project.baseUri}${up}/releng/platform/core.target</uri>
            <uri>${project.baseUri}${up}/releng/platform/${target-platform}.target</uri>
          </target>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>linux-aarch64</id>
      <activation><os><name>linux</name><arch>aarch64</arch></os></activation>
      <properties><platform>linux-aarch64</platform></properties>
    </profile>
    <profile>
      <id>macos-aarch64</id>
      <activation><os><family>mac</family><arch>aarch64</arch></os></activation>
      <properties><platform>darwin-aarch64</platform></properties>
    </profile>
    <profile>
      <id>macos-x86-64</id>
      <activation><os><family>mac</family><arch>x86_64</arch></os></activation>
      <properties><platform>darwin-x86-64</platform></properties>
    </profile>
    <profile>
      <id>windows</id>
      <activation><os><family>windows</family></os></activation>
      <properties><platform>win32-x86-64</platform></properties>
    </profile>

    <profile>
      <!-- A module's test folder runs on a flat class path, outside OSGi. -->
      <id>unit-tests</id>
      <activation>
        <file><exists>test</exists></file>
        <property><name>!maven.test.skip</name></property>
      </activation>
      <properties><test-sources>test</test-sources></properties>
      <dependencies>
        <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.13.4</version><scope>test</scope></dependency>
        <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><version>3.27.7</version><scope>test</scope></dependency>
        <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope></dependency>
        <dependency><groupId>com.google.ortools</groupId><artifactId>ortools-${platform}</artifactId><version>${ortools.version}</version><scope>test</scope></dependency>
        <dependency><groupId>net.java.dev.jna</groupId><artifactId>jna</artifactId><version>5.18.1</version><scope>test</scope></dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>default-test</id>
                <goals><goal>test</goal></goals>
              </execution>
            </executions>
            <configuration>
              <includes>
                <include>**/*Test.java</include>
                <include>**/*Properties.java</include>
              </includes>
              <additionalClasspathElements>
                <element>${root}/org.simpol.solver/lib/ortools-java.jar</element>
                <element>${root}/org.simpol.solver/lib/protobuf-java.jar</element>
              </additionalClasspathElements>
              <systemPropertyVariables>
                <simpol.root>${root}</simpol.root>
                <jqwik.database>${project.build.directory}/jqwik-database</jqwik.database>
                <jqwik.reporting.onlyfailures>true</jqwik.reporting.onlyfailures>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <!-- -Dlint: the format, Checkstyle, and Error Prone with NullAway. -->
      <id>lint</id>
      <activation><property><name>lint</name></property></activation>
      <properties>
        <!-- Off: arrays in records, split, == on model objects and ordinals are all used on purpose. -->
        <error-prone.off>-Xep:ArrayRecordComponent:OFF -Xep:StringSplitter:OFF -Xep:ReferenceEquality:OFF -Xep:EnumOrdinal:OFF</error-prone.off>
        <injected>picocli.CommandLine.Option,picocli.CommandLine.Parameters,picocli.CommandLine.Spec,picocli.CommandLine.Mixin,picocli.CommandLine.ParentCommand</injected>
        <error-prone.options>${error-prone.off} -XepOpt:NullAway:OnlyNullMarked=true -XepOpt:NullAway:ExcludedFieldAnnotations=${injected}</error-prone.options>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>2.46.1</version>
            <configuration>
              <java>
                <includes>
                  <include>src/**/*.java</include>
                  <include>test/**/*.java</include>
                </includes>
                <googleJavaFormat><version>1.28.0</version></googleJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <phase>process-sources</phase>
                <goals><goal>check</goal></goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <dependencies>
              <dependency><groupId>com.puppycrawl.tools</groupId><artifactId>checkstyle</artifactId><version>10.26.1</version></dependency>
            </dependencies>
            <configuration>
              <configLocation>${root}/releng/checkstyle.xml</configLocation>
              <sourceDirectories>
                <directory>${project.basedir}/src</directory>
                <directory>${project.basedir}/test</directory>
              </sourceDirectories>
              <includeResources>false</includeResources>
              <includeTestResources>false</includeTestResources>
            </configuration>
            <executions>
              <execution>
                <phase>process-sources</phase>
                <goals><goal>check</goal></goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <!-- Tycho compiles with ecj, so Error Prone gets a javac pass of its own. -->
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>error-prone</id>
                <phase>prepare-package</phase>
                <goals><goal>compile</goal></goals>
                <configuration>
                  <compileSourceRoots><root>${project.basedir}/src</root></compileSourceRoots>
                  <outputDirectory>${project.build.directory}/error-prone</outputDirectory>
                  <failOnWarning>true</failOnWarning>
                  <compilerArgs>
                    <arg>-Xlint:rawtypes,unchecked</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne ${error-prone.options}</arg>
                  </compilerArgs>
                  <annotationProcessorPaths>
                    <path><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.42.0</version></path>
                    <path><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><version>0.12.10</version></path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
