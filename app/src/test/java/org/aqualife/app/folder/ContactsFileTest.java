package org.aqualife.app.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.aqualife.app.console.Refusal;
import org.aqualife.overlay.Address;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContactsFileTest {
    private static final Address ONE = new Address("10.2.0.12", 24780);
    private static final Address TWO = new Address("2001:db8::7", 4000);

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path path;

    @Test
    void contactsComeBackInTheirOwnWorldOnly() throws Refusal {
        run("lab", ONE, TWO);

        assertThat(run("hall")).isEmpty();
        assertThat(run("lab")).containsExactly(ONE, TWO);
        assertThat(warnings).isEmpty();
    }

    @Test
    void theSameContactsInAnotherOrderAreNotWrittenAgain() throws Refusal {
        run("lab", ONE, TWO);
        run("lab", TWO, ONE);

        assertThat(run("lab")).containsExactly(ONE, TWO);
    }

    @Test
    void anOddAddressFromAnotherTankDoesNotSpoilTheRest() throws Refusal {
        run("lab", new Address("not a host", 1), ONE);

        assertThat(run("lab")).containsExactly(ONE);
    }

    @Test
    void aFileThatAnEditorSortedAndMarkedStillLoads() throws Exception {
        write("\uFEFF{\"contacts\": [\"10.2.0.12\"],\r\n\"format\": 1}");

        assertThat(run("lab")).containsExactly(ONE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "\0\0\0\0",
                "{\"format\": 1}",
                "{\"format\": 1, \"contacts\": [\"10.2.0.12:24780\", \"10.",
                "{\"format\": 1, \"contacts\": [\"10.2.0.12:99999\"]}",
                "{\"format\": 1, \"contacts\": [null]}"
            })
    void aDamagedFileIsSetAsideWithAMessage(String damaged) throws Exception {
        Path file = write(damaged);

        assertThat(run("lab", ONE)).isEmpty();

        assertThat(run("lab")).containsExactly(ONE);
        assertThat(file.resolveSibling("contacts.damaged-1.json")).hasContent(damaged);
        assertThat(warnings).singleElement().asString().contains("damaged", "contacts.damaged-1.json");
    }

    @Test
    void aFileFromANewerReleaseIsRefusedUntouched() throws IOException {
        Path file = write("{\"format\": 2, \"tanks\": {}}");

        assertThatThrownBy(() -> run("lab", ONE)).hasMessageContaining("newer Aqualife");

        assertThat(file).hasContent("{\"format\": 2, \"tanks\": {}}");
    }

    private Path write(String content) throws IOException {
        return Files.writeString(
                Files.createDirectories(path.resolve("worlds/lab")).resolve(ContactsFile.NAME), content);
    }

    /** Returns what the run began with. */
    private List<Address> run(String world, Address... seen) throws Refusal {
        try (DataFolder folder = DataFolder.take(path, warnings::add)) {
            ContactsFile contacts = ContactsFile.open(folder, world);
            List<Address> loaded = contacts.addresses();
            folder.markUsed();
            contacts.save(List.of(seen));
            folder.flush(Duration.ofMinutes(1));
            return loaded;
        }
    }
}
