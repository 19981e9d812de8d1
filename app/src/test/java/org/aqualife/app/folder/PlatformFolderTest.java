package org.aqualife.app.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PlatformFolderTest {
    private static final Path HOME = Path.of("home").toAbsolutePath();
    private static final Path ELSEWHERE = Path.of("elsewhere").toAbsolutePath();

    @Test
    void eachSystemHasItsUsualPlace() {
        assertThat(PlatformFolder.find("Linux", HOME, Map.of())).isEqualTo(HOME.resolve(".local/share/aqualife"));
        assertThat(PlatformFolder.find("Windows 11", HOME, Map.of())).isEqualTo(HOME.resolve("AppData/Local/Aqualife"));
        assertThat(PlatformFolder.find("Mac OS X", HOME, Map.of()))
                .isEqualTo(HOME.resolve("Library/Application Support/Aqualife"));
    }

    @Test
    void eachSystemHasItsPlaceForMachineWideSettings() {
        assertThat(PlatformFolder.machineWide("Linux", Map.of())).isEqualTo(Path.of("/etc/aqualife"));
        assertThat(PlatformFolder.machineWide("Windows 11", Map.of("ProgramData", ELSEWHERE.toString())))
                .isEqualTo(ELSEWHERE.resolve("Aqualife"));
        assertThat(PlatformFolder.machineWide("Mac OS X", Map.of()))
                .isEqualTo(Path.of("/Library/Application Support/Aqualife"));
    }

    @Test
    void theEnvironmentMovesItButOnlyToAnAbsolutePath() {
        assertThat(PlatformFolder.find("Linux", HOME, Map.of("XDG_DATA_HOME", ELSEWHERE.toString())))
                .isEqualTo(ELSEWHERE.resolve("aqualife"));
        assertThat(PlatformFolder.find("Windows 11", HOME, Map.of("LOCALAPPDATA", ELSEWHERE.toString())))
                .isEqualTo(ELSEWHERE.resolve("Aqualife"));
        assertThat(PlatformFolder.find("Linux", HOME, Map.of("XDG_DATA_HOME", "relative")))
                .isEqualTo(HOME.resolve(".local/share/aqualife"));
    }
}
