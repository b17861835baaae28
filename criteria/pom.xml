<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.kiefer</groupId>
    <artifactId>kiefer-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>kiefer-criteria</artifactId>
  <description>Design criteria and the ways to treat uncertain parameters</description>

  <properties>
    <module.name>dev.kiefer.criteria</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.kiefer</groupId>
      <artifactId>kiefer-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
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
      <artifactId>kiefer-optimizers</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.kiefer</groupId>
      <artifactId>kiefer-formats</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
