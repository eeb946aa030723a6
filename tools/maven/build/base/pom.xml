<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>base</artifactId>
  <version>1</version>
  <parent><groupId>org.example</groupId><artifactId>freight</artifactId><version>1</version></parent>
  <build>
    <plugins>
      <plugin>
        <groupId>org.jvnet.jaxb</groupId>
        <artifactId>jaxb-maven-plugin</artifactId>
        <version>4.0.9</version>
        <executions><execution><goals><goal>generate</goal></goals></execution></executions>
        <configuration></configuration>
      </plugin>
    </plugins>
  </build>
</project>
