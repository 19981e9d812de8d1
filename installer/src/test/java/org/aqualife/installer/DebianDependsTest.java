package org.aqualife.installer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class DebianDependsTest {
    @Test
    void eachLibraryThatIsNotBundledIsAskedForUnderTheNamesOfEveryRelease() throws IOException {
        String headers = """
                  NEEDED               libgtk-3.so.0
                  NEEDED               libgdk-3.so.0
                  NEEDED               libglib-2.0.so.0
                  NEEDED               libjvm.so
                  NEEDED               libjpeg.so.62
                    0x069691b4 0x00 05 GLIBC_2.34
                    0x0d696914 0x00 04 GLIBC_2.4
                """;

        assertThat(DebianDepends.of(headers, List.of("libjvm.so")))
                .isEqualTo("libc6 (>= 2.34), libgtk-3-0t64 | libgtk-3-0, libjpeg62-turbo | libjpeg62");
    }

    @Test
    void aLibraryThatOnlyTheBuildersReleaseHasStopsTheBuild() {
        assertThatThrownBy(() -> DebianDepends.of("  NEEDED  libjpeg.so.8", List.of()))
                .hasMessageContaining("libjpeg.so.8");
    }
}
