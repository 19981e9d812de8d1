package org.aqualife.app.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.aqualife.app.settings.Arguments;
import org.aqualife.app.settings.Request;
import org.aqualife.app.settings.Settings;
import org.aqualife.aquarium.custody.Custody;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.saving.SavedState;
import org.aqualife.overlay.Address;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every release must pass this as it stands. If it fails, users lose fish when they upgrade. */
class SampleFolderTest {
    @Test
    void theFolderOfFormatOneOpensWhole(@TempDir Path path) throws Exception {
        SampleFolder.copyTo(path);
        Request.RunTank run = (Request.RunTank) Arguments.parse("--world", SampleFolder.WORLD);
        String world = Settings.of(run.choices()).world().label();

        try (DataFolder folder = DataFolder.take(path, Assertions::fail)) {
            List<Address> contacts = ContactsFile.open(folder, world).addresses();
            SavedState saved = new WorldDisk(folder, world).load();
            folder.markUsed();

            assertThat(folder.identity())
                    .isEqualTo(new Identity(5543945517563309185L, -4788955532279105388L, "Lively Meadow 91"));
            assertThat(contacts).map(Address::toString).containsExactly("10.77.1.12:24780", "10.77.2.11:24780");
            assertThat(saved.firstUse()).isFalse();
            assertThat(saved.own())
                    .allMatch(fish -> fish.maker() == folder.identity().id())
                    .map(SampleFolderTest::describe)
                    .containsExactly(
                            "41b79e88c2ad3b90 Cheeky Pickle, TETRA of Café 珊瑚, generation 0",
                            "a1ff9f3067ce2270 Little Pepper, PUFFERFISH of Café 珊瑚, generation 0",
                            "3344948b6286c427 Professor Maple, VEILTAIL of Café 珊瑚, generation 0");
            assertThat(saved.present())
                    .map(SampleFolderTest::describe)
                    .containsExactly(
                            "21227a39e29e44c4 Sunny Ember, VEILTAIL of Far Lagoon, generation 8",
                            "41b79e88c2ad3b90 Cheeky Pickle, TETRA of Café 珊瑚, generation 12",
                            "a840b252958f8ce4 Nimble Pickle, CLOWNFISH of Jade Reef, generation 9",
                            "58568b87d74b528d Plucky Papaya, TANG of Jade Reef, generation 10");
            assertThat(saved.present().get(0).journey()).endsWith("Jade Reef", "Far Lagoon", "Café 珊瑚");
            assertThat(saved.removals()).hasSize(1);
            Custody removal = Custody.from(saved.removals().get(0)).orElseThrow();
            assertThat(removal)
                    .isInstanceOfSatisfying(
                            Custody.Gone.class,
                            gone -> assertThat(gone.removed()).isTrue());
            assertThat(removal.id()).hasToString(SampleFolder.REMOVED_FISH);
            assertThat(saved.replicas())
                    .map(replica -> Custody.from(replica.entry()).orElseThrow())
                    .contains(removal)
                    .filteredOn(Custody.Held.class::isInstance)
                    .hasSize(SampleFolder.LIVING_FISH);
        }
    }

    private static String describe(Fish fish) {
        return fish.id() + " " + fish.name() + ", " + fish.look().species() + " of " + fish.makerName()
                + ", generation " + fish.generation();
    }
}
