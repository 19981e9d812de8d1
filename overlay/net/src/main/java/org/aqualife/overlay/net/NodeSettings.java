package org.aqualife.overlay.net;

import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.jspecify.annotations.Nullable;

/** What a {@link Node} starts with. Everything has a default: see {@link Builder}. */
public final class NodeSettings {
    /** For TCP and for UDP. Hyper-V reserves blocks of ports above 49151, and Linux dials from 32768 up. */
    public static final int USUAL_PORT = 24_780;

    /** The UDP port of a bootstrap server. It lies just below the nodes' ports, so that both can share a host. */
    public static final int USUAL_SERVER_PORT = 24_779;

    /** How many ports, from the usual one up, are tried. */
    private static final int PORT_RANGE = 256;

    private final String name;
    private final long identity;
    private final long seat;
    private final World world;
    private final Optional<String> adapter;
    private final OptionalInt port;
    private final List<Address> contacts;
    private final List<Address> servers;
    private final List<Address> remembered;

    private NodeSettings(Builder builder) {
        identity = builder.identity != null ? builder.identity : new SecureRandom().nextLong();
        name = builder.name != null ? builder.name : "node-" + HexFormat.of().toHexDigits((short) identity);
        // Scrambled, so that identities that were counted out still spread round the ring.
        seat = builder.seat != null ? builder.seat : new SplittableRandom(identity).nextLong();
        world = builder.world != null ? builder.world : World.open(World.DEFAULT_NAME);
        adapter = Optional.ofNullable(builder.adapter);
        port = builder.port;
        contacts = builder.contacts;
        servers = builder.servers;
        remembered = builder.remembered;
    }

    public static Builder builder() {
        return new Builder();
    }

    public String name() {
        return name;
    }

    public long identity() {
        return identity;
    }

    public long seat() {
        return seat;
    }

    public World world() {
        return world;
    }

    public Optional<String> adapter() {
        return adapter;
    }

    public OptionalInt port() {
        return port;
    }

    int firstPort() {
        return port.orElse(USUAL_PORT);
    }

    int lastPort() {
        return port.orElse(USUAL_PORT + PORT_RANGE - 1);
    }

    public List<Address> contacts() {
        return contacts;
    }

    public List<Address> servers() {
        return servers;
    }

    public List<Address> remembered() {
        return remembered;
    }

    /** A value that is out of range is refused with an {@link IllegalArgumentException} that names the cause. */
    public static final class Builder {
        private @Nullable String name;
        private @Nullable Long identity;
        private @Nullable Long seat;
        private @Nullable World world;
        private @Nullable String adapter;
        private OptionalInt port = OptionalInt.empty();
        private List<Address> contacts = List.of();
        private List<Address> servers = List.of();
        private List<Address> remembered = List.of();

        private Builder() {}

        /** What other peers call this one. Default: one made from the identity. */
        public Builder name(String name) {
            if (name.codePointCount(0, name.length()) > Contact.MAX_NAME_LENGTH) {
                throw new IllegalArgumentException("a name has at most " + Contact.MAX_NAME_LENGTH + " characters");
            }
            this.name = name;
            return this;
        }

        /** A random number that a program keeps from run to run. Default: a new one. */
        public Builder identity(long identity) {
            this.identity = identity;
            return this;
        }

        /** The place in the subnet's chain, lowest first and unsigned. Default: derived from the identity. */
        public Builder seat(long seat) {
            this.seat = seat;
            return this;
        }

        /** Default: the open world named {@value World#DEFAULT_NAME}. */
        public Builder world(World world) {
            this.world = world;
            return this;
        }

        /**
         * The only adapter to listen, dial and broadcast on. {@code lo} means loopback on every system, and keeps the
         * node inside this computer. Default: all adapters.
         */
        public Builder adapter(String adapter) {
            this.adapter = adapter;
            return this;
        }

        /** This TCP port or none. Default: {@link #USUAL_PORT}, or else the next that is free. */
        public Builder port(int port) {
            if (port < 1 || port > 65_535) {
                throw new IllegalArgumentException("port " + port + " is not between 1 and 65535");
            }
            this.port = OptionalInt.of(port);
            return this;
        }

        /** Peers to join through when they are out of a broadcast's reach; see {@link HostPort}. Default: none. */
        public Builder contacts(List<Address> contacts) {
            this.contacts = List.copyOf(contacts);
            return this;
        }

        /** Bootstrap servers, which usually listen on {@link #USUAL_SERVER_PORT}. Default: none. */
        public Builder servers(List<Address> servers) {
            this.servers = List.copyOf(servers);
            return this;
        }

        /** The peers of other subnets that {@link Node#view} remembered in the last run. Default: none. */
        public Builder remembered(List<Address> remembered) {
            this.remembered = List.copyOf(remembered);
            return this;
        }

        public NodeSettings build() {
            return new NodeSettings(this);
        }
    }
}
