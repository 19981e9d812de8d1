package org.aqualife.app.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aqualife.app.console.Refusal;
import org.aqualife.aquarium.Aquarium;
import org.aqualife.aquarium.Ecosystem;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.net.NodeSettings;
import org.aqualife.overlay.net.World;

/**
 * The user's choices, checked, and with the defaults filled in. It holds no secret.
 *
 * @param position from 1, or 0 for the seat that the tank had last
 * @param events a file, or {@link #STANDARD_OUTPUT}
 */
public record Settings(
        Optional<String> name,
        boolean headless,
        WindowSettings window,
        String worldName,
        Optional<Path> passphraseFile,
        List<Address> bootstrap,
        List<Address> join,
        Optional<String> adapter,
        Optional<Integer> port,
        int position,
        int fish,
        Ecosystem ecosystem,
        double speed,
        Optional<Path> events) {
    public static final Path STANDARD_OUTPUT = Path.of("-");

    static final int DEFAULT_FISH = 12;
    static final String NONE = "none";
    static final String ALL_ADAPTERS = "all";

    private static final int MAX_TEXT_LENGTH = 200;
    private static final int MAX_POSITION = 9999;
    private static final int MAX_ADDRESSES = 16;
    private static final double MIN_SPEED = 0.01;
    private static final double MAX_SPEED = 1000;

    public static Settings of(RawSettings choices) throws Refusal {
        return new Settings(
                choices.last(Setting.NAME, name -> name.asText(Contact.MAX_NAME_LENGTH)),
                choices.last(Setting.HEADLESS, RawSetting::asSwitch).orElse(false),
                WindowSettings.of(choices),
                choices.last(Setting.WORLD, world -> world.asText(MAX_TEXT_LENGTH))
                        .orElse(World.DEFAULT_NAME),
                choices.lastUnless(NONE, Setting.PASSPHRASE_FILE, RawSetting::asPath),
                addresses(choices.all(Setting.BOOTSTRAP), NodeSettings.USUAL_SERVER_PORT),
                addresses(choices.all(Setting.JOIN), NodeSettings.USUAL_PORT),
                choices.lastUnless(ALL_ADAPTERS, Setting.INTERFACE, adapter -> adapter.asText(MAX_TEXT_LENGTH)),
                choices.last(Setting.PORT, port -> port.asWholeNumber(1, 65_535)),
                choices.last(Setting.POSITION, position -> position.asWholeNumber(1, MAX_POSITION))
                        .orElse(0),
                choices.last(Setting.FISH, fish -> fish.asWholeNumber(0, Aquarium.MAX_FISH))
                        .orElse(DEFAULT_FISH),
                choices.last(Setting.ECOSYSTEM, kind -> kind.asOneOf(Ecosystem.values()))
                        .orElse(Ecosystem.WILD),
                choices.last(Setting.SPEED, speed -> speed.asNumber(MIN_SPEED, MAX_SPEED))
                        .orElse(1.0),
                choices.last(Setting.EVENTS, file -> file.text().equals("-") ? STANDARD_OUTPUT : file.asPath()));
    }

    private static List<Address> addresses(List<RawSetting> choices, int usualPort) throws Refusal {
        List<Address> addresses = new ArrayList<>();
        for (RawSetting choice : choices) {
            if (choice.is(NONE)) {
                addresses.clear();
                continue;
            }
            if (addresses.size() == MAX_ADDRESSES) {
                throw Refusal.wrongOption(choice.origin() + " may be given at most " + MAX_ADDRESSES + " times");
            }
            addresses.add(choice.asAddress(usualPort));
        }
        return List.copyOf(addresses);
    }

    /** What these settings say of the network. */
    public NodeSettings.Builder network(World world) {
        NodeSettings.Builder network =
                NodeSettings.builder().world(world).servers(bootstrap).contacts(join);
        adapter.ifPresent(network::adapter);
        port.ifPresent(network::port);
        return network;
    }

    /** Reads and stretches the passphrase, if there is one, which takes a moment. */
    public ChosenWorld world() throws Refusal {
        return passphraseFile.isPresent()
                ? ChosenWorld.withPassphrase(worldName, PassphraseFile.read(passphraseFile.get()))
                : ChosenWorld.open(worldName);
    }
}
