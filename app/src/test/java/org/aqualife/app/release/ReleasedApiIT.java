package org.aqualife.app.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedApiIT {
    private static final Pattern MODULE = Pattern.compile("(?<=<module>)[^<]+");

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void whatWasWrittenForAReleaseStillCompilesAndLinks(Release release) throws IOException {
        List<String> breaks =
                ApiComparison.breaks(release.apiTypes(), moduleJars(release.folder()), moduleJars(Release.PROJECT));

        assertThat(breaks).as("breaks of the API of %s", release.commit()).isEmpty();
    }

    /** The jar of each module that has been built. Those that Maven builds after this one have no API. */
    private static List<Path> moduleJars(Path project) throws IOException {
        List<Path> jars = new ArrayList<>();
        String pom = Files.readString(project.resolve("pom.xml"));
        for (MatchResult module : MODULE.matcher(pom).results().toList()) {
            Path target = project.resolve(module.group()).resolve("target");
            Path coordinates = target.resolve("maven-archiver/pom.properties");
            if (Files.exists(coordinates)) {
                jars.add(target.resolve(jarName(coordinates)));
            }
        }
        return jars;
    }

    private static String jarName(Path coordinates) throws IOException {
        Properties properties = new Properties();
        try (Reader reader = Files.newBufferedReader(coordinates)) {
            properties.load(reader);
        }
        return properties.getProperty("artifactId") + "-" + properties.getProperty("version") + ".jar";
    }
}
