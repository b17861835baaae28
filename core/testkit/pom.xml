<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.kiefer</groupId>
    <artifactId>kiefer-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>kiefer-testkit</artifactId>
  <description>Contract tests that any plugin can extend</description>

  <properties>
    <module.name>dev.kiefer.testkit</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.kiefer</groupId>
      <artifactId>kiefer-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.kiefer</groupId>
      <artifactId>kiefer-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>
</project>
