package org.aqualife.overlay.store;

import java.util.function.BiConsumer;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.store.StoreMessage.Item;

/** Sends the store's messages, also from one of this peer's parts to another. */
final class StoreSender {
    /** What fits into one message with room to spare, by {@link #weight}. */
    static final int LOAD = 24 * 1024;

    private final Loop loop;
    private final BiConsumer<Contact, StoreMessage> receiver;

    StoreSender(Loop loop, BiConsumer<Contact, StoreMessage> receiver) {
        this.loop = loop;
        this.receiver = receiver;
    }

    void send(Contact to, StoreMessage message) {
        if (loop.isSelf(to)) {
            loop.after(0, () -> receiver.accept(loop.self(), message));
        } else {
            loop.send(to, message);
        }
    }

    /** No less than its size on the wire. */
    static int weight(Item item) {
        int weight = 96 + item.entry().value().size();
        for (Contact holder : item.holders()) {
            weight += 48 + 3 * holder.name().length();
            weight += holder.addresses().stream()
                    .mapToInt(address -> 8 + 3 * address.host().length())
                    .sum();
        }
        return weight;
    }
}
