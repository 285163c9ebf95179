<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.rubric</groupId>
    <artifactId>rubric-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>rubric-tck</artifactId>
  <name>Rubric TCK</name>

  <dependencies>
    <dependency>
      <groupId>org.rubric</groupId>
      <artifactId>rubric-language</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.graalvm.sdk</groupId>
      <artifactId>polyglot-tck</artifactId>
      <version>${tck.version}</version>
    </dependency>
    <dependency>
      <groupId>org.graalvm.truffle</groupId>
      <artifactId>truffle-tck-tests</artifactId>
      <version>${tck.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.vintage</groupId>
      <artifactId>junit-vintage-engine</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <dependenciesToScan>
            <dependency>org.graalvm.truffle:truffle-tck-tests</dependency>
          </dependenciesToScan>
          <failIfNoTests>true</failIfNoTests>
          <systemPropertyVariables>
            <tck.language>rubric</tck.language>
            <tck.values>java-host,rubric</tck.values>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
