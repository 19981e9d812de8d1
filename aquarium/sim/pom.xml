<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.aqualife</groupId>
    <artifactId>aqualife-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>aquarium-sim</artifactId>
  <description>A world of real aquariums on simulated machines and disks.</description>

  <dependencies>
    <dependency>
      <groupId>org.aqualife</groupId>
      <artifactId>aquarium</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.aqualife</groupId>
      <artifactId>overlay-sim</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>org.aqualife.aquarium.sim</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
