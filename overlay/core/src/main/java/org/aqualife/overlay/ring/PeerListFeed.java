package org.aqualife.overlay.ring;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.aqualife.overlay.Contact;
import org.jspecify.annotations.Nullable;

/** One list that a peer derives from what its neighbour on one side says, and passes on to the other side. */
public interface PeerListFeed {
    FeedTopic topic();

    /** The list came from the neighbour upstream: the predecessor if the topic flows clockwise. */
    void received(Contact from, List<Contact> peers);

    /** What to pass on now; {@code null} leaves downstream with what it has. */
    @Nullable
    List<Contact> current();

    static PeerListFeed of(FeedTopic topic, BiConsumer<Contact, List<Contact>> sink, Supplier<List<Contact>> source) {
        return new PeerListFeed() {
            @Override
            public FeedTopic topic() {
                return topic;
            }

            @Override
            public void received(Contact from, List<Contact> peers) {
                sink.accept(from, peers);
            }

            @Override
            public List<Contact> current() {
                return source.get();
            }
        };
    }
}
