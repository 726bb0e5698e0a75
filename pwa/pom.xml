<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>flux</groupId>
    <artifactId>flux</artifactId>
    <version>1.1.0-dev</version>
  </parent>
  <artifactId>flux-pwa</artifactId>
  <packaging>pom</packaging>

  <properties>
    <skipNpmInstall>false</skipNpmInstall>
    <skipAppChecks>${skipTests}</skipAppChecks>
  </properties>

  <!-- The browser tests and the simulator run the packaged server. -->
  <dependencies>
    <dependency>
      <groupId>flux</groupId>
      <artifactId>flux-backend</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <executable>npm</executable>
          <!-- The tests' servers are short-lived, and on few cores the optimising compiler only slows them. -->
          <environmentVariables>
            <FLUX_JAVA_OPTIONS>-XX:TieredStopAtLevel=1 -Dflux.tests.weak-hashes=true</FLUX_JAVA_OPTIONS>
          </environmentVariables>
        </configuration>
        <executions>
          <execution>
            <id>install</id>
            <phase>initialize</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>ci</commandlineArgs>
              <skip>${skipNpmInstall}</skip>
            </configuration>
          </execution>
          <execution>
            <id>build</id>
            <phase>compile</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>run build</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>lint</id>
            <phase>test</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>run lint</commandlineArgs>
              <skip>${skipAppChecks}</skip>
            </configuration>
          </execution>
          <execution>
            <id>typecheck</id>
            <phase>test</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>run typecheck</commandlineArgs>
              <skip>${skipAppChecks}</skip>
            </configuration>
          </execution>
          <execution>
            <id>test</id>
            <phase>test</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>test</commandlineArgs>
              <skip>${skipAppChecks}</skip>
            </configuration>
          </execution>
          <execution>
            <id>browser-tests</id>
            <phase>integration-test</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>run e2e</commandlineArgs>
              <skip>${skipTests}</skip>
            </configuration>
          </execution>
          <execution>
            <id>fault-simulator</id>
            <phase>integration-test</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>run simulate:ci</commandlineArgs>
              <skip>${skipTests}</skip>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
