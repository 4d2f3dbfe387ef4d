<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.toastspec</groupId>
    <artifactId>toastspec</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>toastspec-impl</artifactId>
  <description>Android's toast protocol in plain Java, with no runtime dependency.</description>
</project>
