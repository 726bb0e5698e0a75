<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>flux</groupId>
    <artifactId>flux</artifactId>
    <version>1.1.0-dev</version>
  </parent>
  <artifactId>flux-db</artifactId>
</project>
