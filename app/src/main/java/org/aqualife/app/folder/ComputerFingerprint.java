package org.aqualife.app.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Hash;
import org.tinylog.Logger;

/**
 * What tells one computer from another. No part is enough alone: each can change, and the clones of one image may
 * share the first two. A part that cannot be had is empty.
 *
 * @param machineId a digest, since the id itself is confidential
 * @param adapters digests of the hardware addresses
 */
record ComputerFingerprint(String name, String machineId, List<String> adapters) {
    private static final int MAX_ADAPTERS = 16;
    private static final int LOCALLY_ADMINISTERED = 0x02;
    private static final Path LINUX_ADAPTERS = Path.of("/sys/class/net");

    ComputerFingerprint {
        // A damaged claim may lack any of them.
        Objects.requireNonNull(name);
        Objects.requireNonNull(machineId);
        adapters = List.copyOf(adapters);
    }

    /** It asks no name server. */
    static ComputerFingerprint here() {
        String machineId = read("/etc/machine-id");
        return new ComputerFingerprint(
                hostName().toLowerCase(Locale.ROOT),
                machineId.isEmpty() ? "" : digest(machineId),
                hardwareAddresses().stream().map(ComputerFingerprint::digest).toList());
    }

    boolean isSameAs(ComputerFingerprint other) {
        // Adapters come and go, and a computer that is off the network may list none.
        boolean adaptersAgree = sharesAdapterWith(other) || adapters.isEmpty() || other.adapters.isEmpty();
        return name.equals(other.name) && machineId.equals(other.machineId) && adaptersAgree;
    }

    boolean sharesAdapterWith(ComputerFingerprint other) {
        return !Collections.disjoint(adapters, other.adapters);
    }

    /**
     * The same after a reset of this computer, and different on any other. The machine id is left out, since a live system
     * draws one at each boot. Without a hardware address clones could not be told apart, so the seed is then random.
     */
    long seedFor(String purpose) {
        return adapters.isEmpty()
                ? new SecureRandom().nextLong()
                : Hash.of(Bytes.ofText(String.join("\n", name, adapters.toString(), purpose)))
                        .first();
    }

    /** The higher, the likelier that the other is this computer before a change. */
    int similarityTo(ComputerFingerprint other) {
        return (name.equals(other.name) ? 4 : 0)
                + (sharesAdapterWith(other) ? 2 : 0)
                + (machineId.equals(other.machineId) ? 1 : 0);
    }

    private static String hostName() {
        String system = System.getProperty("os.name");
        if (system.startsWith("Windows")) {
            return Objects.requireNonNullElse(System.getenv("COMPUTERNAME"), "");
        }
        return system.startsWith("Linux") ? read("/proc/sys/kernel/hostname") : askUname();
    }

    /** Java's own way to the name goes on to look it up. */
    private static String askUname() {
        try (InputStream output =
                new ProcessBuilder("/usr/bin/uname", "-n").start().getInputStream()) {
            return new String(output.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            Logger.debug("The computer's name is unknown: {}", e.toString());
            return "";
        }
    }

    /** Bridges and tunnels make up their addresses, often alike on every computer, so they count only if there is no other. */
    private static List<String> hardwareAddresses() {
        List<String> builtIn = new ArrayList<>();
        List<String> madeUp = new ArrayList<>();
        try {
            for (byte[] address : allAddresses()) {
                if (address.length == 6 && !Arrays.equals(address, new byte[6])) {
                    ((address[0] & LOCALLY_ADMINISTERED) == 0 ? builtIn : madeUp)
                            .add(HexFormat.of().formatHex(address));
                }
            }
        } catch (IOException e) {
            Logger.debug("The computer's adapters are unknown: {}", e.toString());
        }
        return (builtIn.isEmpty() ? madeUp : builtIn)
                .stream().sorted().limit(MAX_ADAPTERS).toList();
    }

    /**
     * On Linux, Java does not list an adapter until it has an IP address, which may be after the tank has started. Linux's
     * own list is of no use where it lacks what Java lists: in a network namespace it may be that of the host.
     */
    private static List<byte[]> allAddresses() throws IOException {
        List<byte[]> ofJava = askJava();
        List<byte[]> ofLinux = Files.isDirectory(LINUX_ADAPTERS) ? askLinux() : List.of();
        boolean agree = ofJava.stream()
                .filter(address -> address.length == 6)
                .allMatch(address -> ofLinux.stream().anyMatch(listed -> Arrays.equals(listed, address)));
        return agree ? ofLinux : ofJava;
    }

    private static List<byte[]> askLinux() throws IOException {
        try (Stream<Path> adapters = Files.list(LINUX_ADAPTERS)) {
            return adapters.map(adapter -> read(adapter.resolve("address").toString()))
                    .filter(text -> text.matches("\\p{XDigit}{2}(:\\p{XDigit}{2}){5}"))
                    .map(HexFormat.ofDelimiter(":")::parseHex)
                    .toList();
        }
    }

    private static List<byte[]> askJava() throws SocketException {
        List<byte[]> addresses = new ArrayList<>();
        for (NetworkInterface adapter : Collections.list(NetworkInterface.getNetworkInterfaces())) {
            // Windows lists dozens without an IP address, and is slow to answer about each.
            byte[] address = adapter.getInetAddresses().hasMoreElements() ? adapter.getHardwareAddress() : null;
            if (address != null) {
                addresses.add(address);
            }
        }
        return addresses;
    }

    private static String read(String file) {
        try {
            return Files.readString(Path.of(file)).strip();
        } catch (IOException notOnThisSystem) {
            return "";
        }
    }

    private static String digest(String text) {
        return HexFormat.of()
                .toHexDigits(UUID.nameUUIDFromBytes(("aqualife computer " + text).getBytes(UTF_8))
                        .getLeastSignificantBits());
    }
}
