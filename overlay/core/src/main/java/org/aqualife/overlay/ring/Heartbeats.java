package org.aqualife.overlay.ring;

import java.util.ArrayList;
import java.util.List;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.ring.RingMessage.Bulletin;
import org.aqualife.overlay.ring.RingMessage.Heartbeat;
import org.jspecify.annotations.Nullable;

/**
 * Sends heartbeats and the lists of the feeds. A {@code Bulletin} goes out when its list changes; a heartbeat names the
 * editions that its sender holds, so one that was lost is sent again. Nothing else is ever repeated.
 */
final class Heartbeats {
    /**
     * So many roll calls are passed on at once between two beats, and the rest wait for the next. A healed partition makes
     * thousands, and each would otherwise go round the whole ring by itself.
     */
    private static final int PROMPT_ROLL_CALLS = 4;

    private static final class Channel {
        private final PeerListFeed feed;
        private @Nullable List<Contact> published;
        private int edition;
        private boolean sentSinceBeat;
        private @Nullable Contact heldFrom;
        private int heldEdition;

        Channel(PeerListFeed feed) {
            this.feed = feed;
        }

        boolean clockwise() {
            return feed.topic().clockwise;
        }
    }

    private final Loop loop;
    private final Neighbourhood near;
    private final RollCall rollCall;
    private final HeartbeatSchedule schedule;

    /** By topic number. */
    private final List<Channel> channels = new ArrayList<>();

    private long rollCallPassedOn;
    private int promptRollCalls;
    private @Nullable Contact successor;
    private @Nullable Contact predecessor;

    Heartbeats(Loop loop, Neighbourhood near, RollCall rollCall) {
        this.rollCall = rollCall;
        this.loop = loop;
        this.near = near;
        this.schedule = new HeartbeatSchedule(loop, this::beat);
    }

    void add(PeerListFeed feed) {
        if (feed.topic().number != channels.size()) {
            throw new IllegalArgumentException("feeds are added in the order of their topics: " + feed.topic());
        }
        channels.add(new Channel(feed));
    }

    void beat() {
        schedule.tick();
        promptRollCalls = 0;
        channels.forEach(channel -> channel.sentSinceBeat = false);
        loop.punctuallyAfter(Timing.HEARTBEAT, this::beat);
    }

    /** Passes on what has changed. A new neighbour gets a heartbeat at once, which asks it for its lists. */
    void publish() {
        boolean newSuccessor = near.successor() != null && !near.successor().is(successor);
        Contact livePredecessor = near.livePredecessor();
        boolean newPredecessor = livePredecessor != null && !livePredecessor.is(predecessor);
        List<Contact> neighbours = near.neighbours();
        schedule.setNeighbours(neighbours);
        successor = near.successor();
        predecessor = livePredecessor;
        for (Channel channel : channels) {
            if (channel.heldFrom != null && !channel.heldFrom.is(upstream(channel))) {
                channel.heldFrom = null;
            }
            List<Contact> current = channel.feed.current();
            if (current == null) {
                channel.published = null;
            } else if (!current.equals(channel.published)) {
                channel.published = current;
                channel.edition++;
                // Under overload, each interim list would queue at every peer. A heartbeat fetches the last.
                if (!channel.sentSinceBeat || loop.slowdown() == 1) {
                    channel.sentSinceBeat = true;
                    neighbours.stream()
                            .filter(peer -> isDownstream(channel, peer))
                            .forEach(peer -> send(channel, peer));
                }
            }
        }
        boolean passOn = rollCall.count() != rollCallPassedOn && promptRollCalls++ < PROMPT_ROLL_CALLS;
        for (Contact peer : neighbours) {
            if (passOn || (newSuccessor && peer.is(successor)) || (newPredecessor && peer.is(predecessor))) {
                beat(peer);
            }
        }
        rollCallPassedOn = rollCall.count();
    }

    void receive(Contact from, Heartbeat heartbeat) {
        schedule.heard(from);
        if (rollCall.hear(heartbeat.rollCalls())) {
            near.touch();
        }
        List<Integer> held = heartbeat.editions();
        for (int topic = 0; topic < Math.min(held.size(), channels.size()); topic++) {
            Channel channel = channels.get(topic);
            boolean subscribed = channel.clockwise() ? heartbeat.toPredecessor() : heartbeat.toSuccessor();
            if (subscribed && held.get(topic) != channel.edition) {
                send(channel, from);
            }
        }
    }

    void receive(Contact from, Bulletin bulletin) {
        if (bulletin.topic() >= 0 && bulletin.topic() < channels.size()) {
            Channel channel = channels.get(bulletin.topic());
            if (from.is(upstream(channel))) {
                channel.heldFrom = from;
                channel.heldEdition = bulletin.edition();
                channel.feed.received(from, bulletin.peers());
                near.touch();
            }
        }
    }

    private void beat(Contact peer) {
        List<Integer> editions = new ArrayList<>(channels.size());
        for (Channel channel : channels) {
            editions.add(peer.is(channel.heldFrom) ? channel.heldEdition : 0);
        }
        loop.send(peer, new Heartbeat(peer.is(successor), peer.is(predecessor), editions, rollCall.carried()));
    }

    private void send(Channel channel, Contact to) {
        if (channel.published != null) {
            loop.send(to, new Bulletin(channel.feed.topic().number, channel.edition, channel.published));
        }
    }

    private @Nullable Contact upstream(Channel channel) {
        return channel.clockwise() ? near.livePredecessor() : near.successor();
    }

    private boolean isDownstream(Channel channel, Contact peer) {
        return channel.clockwise() ? peer.is(successor) : peer.is(predecessor) || near.hasFollower(peer);
    }
}
