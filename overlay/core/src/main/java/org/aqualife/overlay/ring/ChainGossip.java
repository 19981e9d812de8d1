package org.aqualife.overlay.ring;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.loop.Loop;

/** Sends a message to each new neighbour within the subnet. Each passes on what is new to it. */
public final class ChainGossip {
    private final Loop loop;
    private final Neighbourhood near;
    private final Supplier<Optional<Message>> news;
    private List<Contact> told = List.of();

    public ChainGossip(Loop loop, Neighbourhood near, Supplier<Optional<Message>> news) {
        this.loop = loop;
        this.near = near;
        this.news = news;
    }

    public void tellNewNeighbours() {
        List<Contact> neighbours = near.neighbours();
        if (neighbours.equals(told)) {
            return;
        }
        for (Contact neighbour : neighbours) {
            if (neighbour.sharesSubnetWith(loop.self()) && told.stream().noneMatch(neighbour::is)) {
                news.get().ifPresent(message -> loop.send(neighbour, message));
            }
        }
        told = neighbours;
    }

    public void tellAgain() {
        told = List.of();
        tellNewNeighbours();
    }
}
