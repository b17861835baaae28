<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>plugin-example</artifactId>
  <version>0.1.0</version>
  <description>A link, a criterion and an algorithm for Kiefer</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.kiefer</groupId>
        <artifactId>kiefer-bom</artifactId>
        <version>1.0.0</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>dev.kiefer</groupId>
      <artifactId>kiefer-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <!-- The contract tests, and the plugins that their problems use. -->
    <dependency>
      <groupId>dev.kiefer</groupId>
      <artifactId>kiefer-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.kiefer</groupId>
      <artifactId>kiefer-distributions</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.kiefer</groupId>
      <artifactId>kiefer-links</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.kiefer</groupId>
      <artifactId>kiefer-models</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.kiefer</groupId>
      <artifactId>kiefer-priors</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.kiefer</groupId>
      <artifactId>kiefer-criteria</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.kiefer</groupId>
      <artifactId>kiefer-optimizers</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <archive>
            <manifest>
              <!-- Results record this version. -->
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
