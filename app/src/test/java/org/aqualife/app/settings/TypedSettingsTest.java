package org.aqualife.app.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.aqualife.app.console.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Settings files as people name and type them. */
class TypedSettingsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"Room 12\"  # our class",
                "\"Room 12\" # the \"best\"",
                "\"Room 12\";",
                "Room 12 # our class",
                "Room 12\t; our class",
                "Room 12 // our class",
                "„Room 12“",
                "„Room 12”",
                "‚Room 12‘",
                "«Room 12»",
                "«\u00A0Room 12\u00A0»",
                "»Room 12«",
                "”Room 12”",
                "「Room 12」",
                "\"Room 12”",
                "\u202ARoom 12\u202C"
            })
    void commentsAndQuotesAreNoPartOfAName(String typed) throws Exception {
        RawSettings choices = read("world = " + typed);

        assertThat(Settings.of(choices).worldName()).isEqualTo("Room 12");
        assertThat(choices.remarks()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Room #12", "Anna's room", "L’école"})
    void punctuationInsideANameStays(String name) throws Exception {
        RawSettings choices = read("world = " + name);

        assertThat(Settings.of(choices).worldName()).isEqualTo(name);
        assertThat(choices.remarks()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Room 12 #ours", "Room 12# ours", "Room 12;", "\"Room 12", "= Room 12", "Room # 12"})
    void whatCouldBeEitherIsKeptAndNamedUntilItIsQuoted(String name) throws Exception {
        RawSettings choices = read("world = " + name);

        assertThat(Settings.of(choices).worldName()).isEqualTo(name);
        assertThat(choices.remarks()).singleElement().asString().contains("line 1", name, "quotes");
        assertThat(read("world = \"" + name + "\"").remarks()).isEmpty();
    }

    @Test
    void whatAFullDiskLeavesOfASettingsFileIsNamed() throws Exception {
        assertThat(read("").remarks()).singleElement().asString().contains("settings.txt is empty");
        assertThatThrownBy(() -> read("fish = 3\nworld = Ro\0")).hasMessageContaining("line 2: not UTF-8");
    }

    @Test
    void anySettingMayHaveAComment() throws Exception {
        Settings settings = Settings.of(read("fish = 3 # a few\nheadless # a = b\nevents = out.jsonl ; for scripts"));

        assertThat(settings.fish()).isEqualTo(3);
        assertThat(settings.headless()).isTrue();
        assertThat(settings.events()).contains(folder.resolve("out.jsonl"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a # b", "«a»", "a\" # b", "\"a\" # b", "C#"})
    void whatTheSettingsSheetWritesReadsBackTheSame(String name) throws Exception {
        RawSettings choices = read(SettingsFile.line(Setting.WORLD, name));

        assertThat(Settings.of(choices).worldName()).isEqualTo(name);
        assertThat(choices.remarks()).isEmpty();
    }

    @Test
    void aWorldThatTheFirstReleaseSavedFromSuchALineIsStillFound() throws Exception {
        // That release made this folder from this line.
        Files.createDirectories(folder.resolve("worlds/room-12-our-class-334948b56bc3"));

        RawSettings choices = read("world = \"Room 12\"  # our class");

        assertThat(Settings.of(choices).world().label()).isEqualTo("room-12-our-class-334948b56bc3");
        assertThat(choices.remarks()).singleElement().asString().contains("line 1", "has fish there");
    }

    @Test
    void aFolderThatTheFirstReleaseMadeFromSuchALineIsStillFound() throws Exception {
        assertThat(read("data-dir = fish # ours").dataDir()).contains(folder.resolve("fish"));

        Path made = Files.createDirectory(folder.resolve("fish # ours"));

        assertThat(read("data-dir = fish # ours").dataDir()).contains(made);
    }

    @ParameterizedTest
    @ValueSource(strings = {"settings.txt.txt", "SETTINGS.TXT.TXT", "settings", "setting.txt", "settings.ini"})
    void aMisnamedFileIsReadAndNamedAndIsTheOneThatIsEdited(String name) throws Exception {
        Files.writeString(folder.resolve(name), "world = Room 12\r\n");

        SettingsEditor.change(folder, Map.of(Setting.FISH, List.of("3")));

        RawSettings choices = SettingsFile.in(folder);
        assertThat(Settings.of(choices).worldName()).isEqualTo("Room 12");
        assertThat(Settings.of(choices).fish()).isEqualTo(3);
        assertThat(choices.remarks()).singleElement().asString().contains(name, "rename it");
    }

    @ParameterizedTest
    @ValueSource(strings = {"settings.rtf", "settings.txt.docx", "settings (1).txt", "setings.txt"})
    void aFileThatOnlyLooksLikeSettingsIsNamed(String name) throws Exception {
        Files.writeString(folder.resolve(name), "{\\rtf1");

        assertThat(SettingsFile.in(folder).remarks()).singleElement().asString().contains(name, "is not read");
    }

    @Test
    void theProperNameWinsAndTwoWrongOnesAreRefused() throws Exception {
        Files.writeString(folder.resolve("settings.txt.txt"), "world = one");
        Files.writeString(folder.resolve("settings.txt~"), "world = old");
        Path other = Files.writeString(folder.resolve("settings"), "world = two");
        assertThatThrownBy(() -> SettingsFile.in(folder)).hasMessageContaining("both look like the settings file");
        Files.delete(other);

        RawSettings choices = read("world = three");

        assertThat(Settings.of(choices).worldName()).isEqualTo("three");
        assertThat(choices.remarks()).singleElement().asString().contains("settings.txt.txt is not read");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "passphrase-file = blue mackerel",
                "passphrase-file = blue/mackerel\1",
                "passphrase-file: blue mackerel=1",
                "passphrase-file mackerel"
            })
    void aPassphraseInThePlaceOfItsFileIsNotEchoed(String line) {
        assertThatThrownBy(() -> Settings.of(read(line)).world())
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("passphrase-file")
                .hasMessageNotContainingAny("blue", "mackerel");
    }

    private RawSettings read(String text) throws IOException, Refusal {
        Files.writeString(folder.resolve(SettingsFile.NAME), text);
        return WorldNameResolver.settle(SettingsFile.in(folder), List.of(folder));
    }
}
