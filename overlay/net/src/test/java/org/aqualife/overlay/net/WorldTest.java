package org.aqualife.overlay.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class WorldTest {
    @Test
    void namesIgnoreCaseSurroundingSpacesAndUnicodeForm() {
        assertThat(World.open("\u00a0 CAFE\u0301 STRASSE\t")).isEqualTo(World.open("caf\u00e9 stra\u00dfe"));
        assertThat(World.open("cafe")).isNotEqualTo(World.open("caf\u00e9"));
    }

    @Test
    void theKeysOfAnOpenWorldNeverChange() {
        World world = World.open("aqualife");

        assertThat(HexFormat.of().toHexDigits(world.tag())).isEqualTo("a7226958b4fba032");
        assertThat(HexFormat.of().toHexDigits(world.serverToken())).isEqualTo("308c24a3b78224a9");
        assertThat(world.linkKey().toArray())
                .asHexString()
                .isEqualToIgnoringCase("4072dbde484d72bfd286a03bb9dcbdfa4e7f2e986850808dd8d7b4cdb90c365e");
        assertThat(world.datagramKey().toArray())
                .asHexString()
                .isEqualToIgnoringCase("93cd6b2c152577d01fa22a162b952981836ad37d37fd7c0b39457494531e7b8b");
    }

    @Test
    void aPassphraseChangesTheKeysButNotTheTagAndIsNeverShown() {
        World world = World.withPassphrase("aqualife", "se\u0301same");

        assertThat(world.linkKey().toArray())
                .asHexString()
                .isEqualToIgnoringCase("60a0b03e49965ac9fd5b645918089186399eb99531575dd001c3242a5ca7c6b4");
        assertThat(world.tag()).isEqualTo(World.open("aqualife").tag());
        assertThat(world.serverToken()).isNotEqualTo(World.open("aqualife").serverToken());
        assertThat(world).hasToString("aqualife");
    }

    @Test
    void aBlankNameOrAnEmptyPassphraseIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> World.open("  ")).withMessageContaining("blank");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> World.withPassphrase("a", ""))
                .withMessageContaining("empty");
    }
}
