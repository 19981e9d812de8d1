package org.aqualife.app.settings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.aqualife.app.console.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SettingsFileTest {
    @TempDir
    Path folder;

    record Editor(String charset, boolean byteOrderMark, String lineEnd) {
        byte[] save(String text) {
            return ((byteOrderMark ? "\uFEFF" : "") + text.replace("\n", lineEnd)).getBytes(Charset.forName(charset));
        }
    }

    static List<Editor> editors() {
        List<Editor> editors = new ArrayList<>();
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                editors.add(new Editor(charset, true, lineEnd));
                editors.add(new Editor(charset, false, lineEnd));
            }
        }
        return editors;
    }

    @ParameterizedTest
    @MethodSource("editors")
    void settingsReadTheSameFromEveryEditor(Editor editor) throws Exception {
        Files.write(file(), editor.save("name = Café 珊瑚 🐠\n\n# a comment\nfish=3"));

        Settings settings = read();

        assertThat(settings.name()).contains("Café 珊瑚 🐠");
        assertThat(settings.fish()).isEqualTo(3);
    }

    @ParameterizedTest
    @MethodSource("editors")
    void aPassphraseReadsTheSameFromEveryEditor(Editor editor) throws Exception {
        Path file = Files.write(folder.resolve("secret"), editor.save("récif bleu \n\n"));

        assertThat(PassphraseFile.read(file)).isEqualTo("récif bleu");
    }

    @Test
    void aPassphraseFileWithNoLineOrSeveralIsRefusedWithoutQuotingIt() throws IOException {
        Path empty = Files.writeString(folder.resolve("a"), "\uFEFF\r\n");
        Path several = Files.writeString(folder.resolve("b"), "mackerel\nhaddock\n");

        assertThatThrownBy(() -> PassphraseFile.read(empty)).hasMessageContaining("is empty");
        assertThatThrownBy(() -> PassphraseFile.read(several))
                .hasMessageContaining("2 lines")
                .hasMessageNotContainingAny("mackerel", "haddock");
    }

    @Test
    void aWindowsPathKeepsItsBackslashesAndLosesItsQuotes() throws Exception {
        Files.writeString(file(), "events = \"C:\\new\\tanks\\u1 #2.jsonl\"");

        assertThat(SettingsFile.in(folder).last(Setting.EVENTS, RawSetting::text))
                .contains("C:\\new\\tanks\\u1 #2.jsonl");
    }

    @Test
    void aRelativePathStartsAtTheDataFolder() throws Exception {
        Files.writeString(file(), "events = events.jsonl");

        assertThat(read().events()).contains(folder.resolve("events.jsonl"));
    }

    @ParameterizedTest
    @CsvSource({"headless", "--headless", "Headless = Yes", "HEADLESS=true", "\u00A0headless\t=\u00A0on"})
    void aSwitchIsTakenHoweverItIsTyped(String line) throws Exception {
        Files.writeString(file(), line);

        assertThat(read().headless()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            fulscreen = yes       | unknown setting 'fulscreen'; the nearest is 'fullscreen'
            passphrase = mackerel | unknown setting 'passphrase'; the nearest is 'passphrase-file'
            name: Reef            | write 'name = NAME'
            headless no           | write 'headless = yes'
            fish = many           | fish needs a whole number
            name =                | name needs 1 to 64 characters
            """)
    void aWrongLineIsNamedWithItsPlaceAndTheCure(String line, String complaint) throws IOException {
        Files.writeString(file(), "# first\n" + line);

        assertThatThrownBy(this::read)
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(file() + ", line 2: " + complaint)
                .hasMessageNotContaining("mackerel");
    }

    @Test
    void aLegacyCodePageIsRefusedRatherThanGuessed() throws IOException {
        Files.writeString(file(), "fish = 3\r\nname = Café\r\n", ISO_8859_1);

        assertThatThrownBy(this::read).hasMessageContaining("line 2: not UTF-8 or UTF-16");
    }

    @Test
    void aHugeFileIsRefused() throws IOException {
        Files.writeString(file(), "#".repeat(TextFile.MAX_BYTES + 1));

        assertThatThrownBy(this::read).hasMessageContaining("larger than 64 KB");
    }

    private Path file() {
        return folder.resolve(SettingsFile.NAME);
    }

    private Settings read() throws Refusal {
        return Settings.of(SettingsFile.in(folder));
    }
}
