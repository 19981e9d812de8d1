<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.aqualife</groupId>
    <artifactId>aqualife-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>installer</artifactId>
  <description>Builds the packages that run without an installed Java.</description>

  <properties>
    <imageOnly>false</imageOnly>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.aqualife</groupId>
      <artifactId>app</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Its jar is put beside the packages. -->
    <dependency>
      <groupId>org.aqualife</groupId>
      <artifactId>bootstrap-server</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <!-- Gives the training run a window without a display. It is not shipped. -->
    <dependency>
      <groupId>org.testfx</groupId>
      <artifactId>openjfx-monocle</artifactId>
      <version>17.0.10</version>
      <scope>runtime</scope>
      <exclusions>
        <exclusion>
          <groupId>org.openjfx</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>

    <dependency>
      <groupId>org.aqualife</groupId>
      <artifactId>overlay-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
    </dependency>
    <!-- The architecture tests read these, and through them the remaining modules. -->
    <dependency>
      <groupId>org.aqualife</groupId>
      <artifactId>aquarium-sim</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.aqualife</groupId>
      <artifactId>bench</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <!-- These *IT classes install things, so -Pmulti-host passes them over. -->
        <plugin>
          <artifactId>maven-failsafe-plugin</artifactId>
          <configuration>
            <skipITs>true</skipITs>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <id>installer</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <id>build-packages</id>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <arguments>
                    <argument>-XX:TieredStopAtLevel=1</argument>
                    <argument>-Djava.awt.headless=true</argument>
                    <argument>-DimageOnly=${imageOnly}</argument>
                    <argument>-cp</argument>
                    <classpath/>
                    <argument>org.aqualife.installer.Main</argument>
                    <argument>${project.basedir}/..</argument>
                    <argument>${project.version}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- With -Pinstaller and the goal `install`: tries the packages, and the library as it was just installed. -->
    <profile>
      <id>try-installed</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <executions>
              <execution>
                <id>try-installed</id>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
                <configuration>
                  <skipITs>false</skipITs>
                  <systemPropertyVariables>
                    <maven.home>${maven.home}</maven.home>
                    <maven.repo.local>${settings.localRepository}</maven.repo.local>
                    <project.version>${project.version}</project.version>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
