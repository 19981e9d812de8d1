package org.aqualife.overlay.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.aqualife.overlay.Address;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HostPortTest {
    @ParameterizedTest
    @CsvSource({
        "tank.example, tank.example, 7",
        "' tank:80 ', tank, 80",
        "198.51.100.1:65535, 198.51.100.1, 65535",
        "::1, ::1, 7",
        "2001:db8::80, 2001:db8::80, 7",
        "[2001:db8::1], 2001:db8::1, 7",
        "[2001:db8::1]:80, 2001:db8::1, 80",
        "[fe80::1%wlan9]:80, fe80::1%wlan9, 80"
    })
    void namesAndLiteralsAreReadWithOrWithoutAPort(String text, String host, int port) {
        assertThat(HostPort.parse(text, 7)).isEqualTo(new Address(host, port));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ":80",
                "tank:",
                "tank:http",
                "tank:-1",
                "a b",
                "http://tank",
                "[::1",
                "[::1]80",
                "1:2:3",
                "300.1.1.1"
            })
    void anythingElseIsRefusedAndQuoted(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> HostPort.parse(text))
                .withMessageContaining("'" + text + "'");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 65_536})
    void aPortOutOfRangeIsNamed(int port) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> HostPort.parse("tank:" + port))
                .withMessageContaining("port " + port);
    }
}
