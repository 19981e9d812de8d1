package org.aqualife.overlay.peer;

import java.util.List;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.PeerId;

/**
 * What a peer starts with.
 *
 * @param seat its place within its subnet's chain
 * @param addresses where it listens
 * @param contacts peers to join through when they are out of a broadcast's reach
 * @param servers bootstrap servers
 * @param remembered {@link PeerView#remembered} as the last run saved it
 */
public record PeerSettings(
        PeerId id,
        String name,
        long seat,
        List<Address> addresses,
        List<Address> contacts,
        List<Address> servers,
        List<Address> remembered) {
    public PeerSettings {
        addresses = List.copyOf(addresses);
        contacts = List.copyOf(contacts);
        servers = List.copyOf(servers);
        remembered = List.copyOf(remembered);
    }
}
