package org.aqualife.installer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.aqualife.overlay.net.NodeSettings;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

/** The packages repeat some of the program's constants to the operating system, and must not fall behind them. */
class DeclarationsTest {
    @Test
    void theFirewallProfilesNameTheUsualPorts() throws Exception {
        int port = NodeSettings.USUAL_PORT;

        assertThat(Build.resource("linux/aqualife.ufw"))
                .contains("=" + port + ":", "|" + port + "/udp", "=" + NodeSettings.USUAL_SERVER_PORT + "/udp");
        assertThat(read("linux/aqualife.firewalld.xml", "//port[@protocol='tcp']/@port"))
                .startsWith(port + "-");
        assertThat(read("linux/aqualife.firewalld.xml", "//port[@protocol='udp']/@port"))
                .isEqualTo("" + port);
    }

    @Test
    void macOsIsToldOfTheServiceThatTanksPublish() throws Exception {
        String service = read("macos/Info.plist", "//key[.='NSBonjourServices']/following-sibling::array[1]/string");

        assertThat(Files.readString(Path.of("../docs/wire.md"))).contains("`" + service + ".local.`");
    }

    private static String read(String resource, String path) throws IOException, XPathExpressionException {
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate(path, new InputSource(new StringReader(Build.resource(resource))));
    }
}
