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

  <properties>
    <skipTests>false</skipTests>
  </properties>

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
      <plugin>
        <!-- Builds examples/host against the language as it is installed, in a repository of its own. -->
        <artifactId>maven-invoker-plugin</artifactId>
        <configuration>
          <skipInstallation>${skipTests}</skipInstallation>
          <skipInvocation>${skipTests}</skipInvocation>
          <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
          <settingsFile>src/it/settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <projectsDirectory>${project.basedir}/../examples</projectsDirectory>
          <pomIncludes>
            <pomInclude>host/pom.xml</pomInclude>
          </pomIncludes>
          <cloneProjectsTo>${project.build.directory}/examples</cloneProjectsTo>
          <goals>
            <goal>test</goal>
          </goals>
          <failIfNoProjects>true</failIfNoProjects>
          <streamLogsOnFailures>true</streamLogsOnFailures>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
