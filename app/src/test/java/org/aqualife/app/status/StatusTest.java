package org.aqualife.app.status;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.aqualife.app.console.Json;
import org.aqualife.app.folder.Trouble;
import org.aqualife.aquarium.Whereabouts;
import org.aqualife.aquarium.census.Census;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.fish.Look;
import org.aqualife.aquarium.fish.Species;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.Neighbours;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.discovery.ServerState;
import org.aqualife.overlay.net.World;
import org.aqualife.overlay.net.link.LinkView;
import org.aqualife.overlay.peer.PeerView;
import org.aqualife.overlay.subnet.Secondary;
import org.junit.jupiter.api.Test;

class StatusTest {
    private static final String HOSTILE = "x\033[2J\n\r\u009b31m\177\u2028\u202eFish";

    /** A release may add to the pinned file, and may change nothing that is in it. */
    @Test
    void theJsonKeepsItsContract() throws IOException {
        assertThat(JsonParser.parseString(Json.print(json("Café 珊瑚"))))
                .isEqualTo(JsonParser.parseString(Files.readString(Path.of("src/test/resources/status.json"))));
    }

    @Test
    void theManualNamesEveryFieldAndEveryWord() throws IOException {
        String manual = Files.readString(Path.of("../docs/status.md"));

        assertThat(json("Reef").keySet()).allMatch(field -> manual.contains("`" + field + "`"));
        assertThat(Arrays.stream(Secondary.values()).map(Json::word).collect(Collectors.joining("`, `")))
                .isSubstringOf(manual);
    }

    @Test
    void theManualShowsTheTextAsItIsPrinted() throws IOException {
        String indented = StatusText.of(read(json("Jade Reef 17")))
                .lines()
                .map(line -> line.isEmpty() ? "" : "    " + line)
                .collect(Collectors.joining("\n"));

        assertThat(Files.readString(Path.of("../docs/status.md"))).contains(indented);
    }

    @Test
    void aRingThatDoesNotAnswerIsSaidNotTo() {
        JsonObject json = json("Reef", Optional.empty());

        assertThat(Json.print(json)).contains("\"census\": null");
        assertThat(StatusText.of(read(json))).contains("Census       the ring did not answer in time");
    }

    @Test
    void aFishThatIsFoundShowsItsTankAndItsJourney() {
        assertThat(text("Reef").lines())
                .contains(
                        "Now          in Reef",
                        "Journey      Misty Cove 42 > Reef",
                        "Now          gone (removed)",
                        "Now          this world has no record of it");
    }

    @Test
    void aFishIsMeantByItsIdOrByANameInAnyCase() {
        Look look = Look.random(new Random(1));
        List<Fish> known = LongStream.of(2, 1, 2, 3)
                .mapToObj(id -> new Fish(new FishId(id), look, id == 3 ? "Other" : "Zoë Fin", 0, "Reef", 0, List.of()))
                .toList();

        assertThat(FishSearch.meantBy(" ZOE\u0308  fin", known.stream())).containsExactly(new FishId(1), new FishId(2));
        assertThat(FishSearch.meantBy("F".repeat(16), known.stream())).containsExactly(new FishId(-1));
        assertThat(FishSearch.meantBy("Zo", known.stream())).isEmpty();
    }

    @Test
    void aNameCanNeitherAddALineNorSteerTheTerminal() {
        assertThat(text(HOSTILE).lines())
                .hasSameSizeAs(text("Reef").lines().toList())
                .allMatch(line -> line.matches("[ -~]*"));
        assertThat(text("珊瑚 👩‍🔬")).contains("珊瑚 👩‍🔬");
    }

    @Test
    void theJsonIsPrintableAsciiAndStillHoldsANameExactly() {
        String printed = Json.print(json(HOSTILE + "🐠"));

        assertThat(printed).matches("[ -~\n]*");
        assertThat(read(JsonParser.parseString(printed).getAsJsonObject())
                        .neighbours()
                        .right()
                        .name())
                .isEqualTo(HOSTILE + "🐠");
    }

    private static Status read(JsonObject json) {
        return Json.read(json, Status.class);
    }

    private static String text(String othersName) {
        Status status = read(json(othersName));
        return StatusText.of(status) + "\n" + StatusText.ofFound(status.found());
    }

    private static JsonObject json(String othersName) {
        return json(othersName, Optional.of(new Census(5, 2, 60)));
    }

    private static JsonObject json(String othersName, Optional<Census> census) {
        Contact self = tank(0x1f0a7be2d944635cL, 0x6b01d2c47e9a3f58L, "Misty Cove 42", "10.1.0.11");
        Contact other = tank(0xe83c5a1790bd24f6L, 0xc4e7098a51f3b62dL, othersName, "10.2.0.12");
        PeerView view = new PeerView(
                self,
                new Neighbours(null, other),
                List.of(other),
                List.of(),
                List.of(),
                List.of(),
                null,
                true,
                Map.of(Secondary.NEXT_UPPER, other, Secondary.PREVIOUS_LOWER, other),
                List.of(
                        new ServerState(new Address("10.0.0.5", 24779), false, true, null),
                        new ServerState(new Address("10.0.0.6", 24779), true, false, null),
                        new ServerState(new Address("reef.example", 24779), true, false, "the name does not resolve")),
                List.of());
        List<LinkView> links = List.of(
                new LinkView(other.id(), other, "10.2.0.12", null, OptionalLong.of(1250)),
                new LinkView(new PeerId(0xa7, 1), null, "10.1.0.13", other, OptionalLong.empty()));
        Look look = Look.random(Species.REEF_SHARK, new Random(1));
        Fish fish = new Fish(
                new FishId(0x5c1f0a7be2d94463L),
                look,
                "Bubbles",
                other.id().identity(),
                othersName,
                3,
                List.of("Misty Cove 42", othersName));
        Map<FishId, Whereabouts> found = Map.of(
                fish.id(),
                new Whereabouts.Swimming(fish, othersName),
                new FishId(1),
                new Whereabouts.Gone(true),
                new FishId(2),
                new Whereabouts.Gone(false),
                new FishId(3),
                new Whereabouts.Unknown(),
                new FishId(4),
                new Whereabouts.NoAnswer());
        return Json.of(new StatusInputs(
                        Path.of("tank"),
                        World.open("Lab"),
                        view,
                        links,
                        List.of("10.1.0.14"),
                        List.of(new Trouble(
                                Trouble.Kind.NOT_LOGGING,
                                "cannot write a log in tank (permission denied); the tank runs on")),
                        List.of(fish),
                        census,
                        found)
                .toStatus());
    }

    private static Contact tank(long identity, long subnet, String name, String host) {
        return new Contact(new PeerId(identity, 7), new Key(subnet, 1), name, List.of(new Address(host, 24780)));
    }
}
