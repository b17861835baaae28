<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, so that importing it fixes the versions of Kiefer's artifacts and of nothing else. -->
  <groupId>dev.kiefer</groupId>
  <artifactId>kiefer-bom</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>
  <description>The versions of Kiefer's artifacts</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.kiefer</groupId>
        <artifactId>kiefer-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.kiefer</groupId>
        <artifactId>kiefer-engine</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.kiefer</groupId>
        <artifactId>kiefer-formats</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.kiefer</groupId>
        <artifactId>kiefer-report</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.kiefer</groupId>
        <artifactId>kiefer-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.kiefer</groupId>
        <artifactId>kiefer-distributions</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.kiefer</groupId>
        <artifactId>kiefer-links</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.kiefer</groupId>
        <artifactId>kiefer-models</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.kiefer</groupId>
        <artifactId>kiefer-priors</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.kiefer</groupId>
        <artifactId>kiefer-criteria</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.kiefer</groupId>
        <artifactId>kiefer-optimizers</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.kiefer</groupId>
        <artifactId>kiefer-glmm</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <!-- Declared so that `mvn spotless:apply` also resolves here. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.2.0</version>
      </plugin>
    </plugins>
  </build>
</project>
