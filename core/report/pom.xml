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

  <artifactId>kiefer-report</artifactId>
  <description>Results as text, web pages and plots, for any program</description>

  <properties>
    <module.name>dev.kiefer.report</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.kiefer</groupId>
      <artifactId>kiefer-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.lets-plot</groupId>
      <artifactId>lets-plot-kotlin-jvm</artifactId>
    </dependency>
  </dependencies>
</project>
