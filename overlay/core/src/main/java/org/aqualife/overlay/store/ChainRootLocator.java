package org.aqualife.overlay.store;

import java.util.Optional;
import java.util.function.Consumer;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.ring.Neighbourhood;
import org.aqualife.overlay.routing.Router;
import org.aqualife.overlay.subnet.Chain;

/**
 * Finds roots in a ring of chains.
 *
 * <p>Used as one ring key, a hash would fall between two chains and give nearly everything to their heads. So its first
 * word picks the subnet with the next id, and its second the peer with the next seat, wrapping round within that chain.
 */
final class ChainRootLocator implements RootLocator {
    private final Loop loop;
    private final Neighbourhood near;
    private final Chain chain;
    private final Router router;

    ChainRootLocator(Loop loop, Neighbourhood near, Chain chain, Router router) {
        this.loop = loop;
        this.near = near;
        this.chain = chain;
        this.router = router;
    }

    @Override
    public boolean isSelf(Hash name) {
        return near.isAlone() || keyInSight(name).filter(near::isResponsibleFor).isPresent();
    }

    @Override
    public Optional<Contact> inSight(Hash name) {
        return isSelf(name) ? Optional.of(loop.self()) : keyInSight(name).flatMap(near::ownerInSight);
    }

    @Override
    public void lookUp(Hash name, Consumer<Optional<Contact>> answer) {
        Optional<Key> known = keyInSight(name);
        if (known.isPresent()) {
            router.lookUp(known.get(), answer);
            return;
        }
        router.lookUp(new Key(name.first(), 0), head -> {
            if (head.isEmpty()) {
                answer.accept(head);
                return;
            }
            Key key = new Key(head.get().key().subnet(), name.second());
            router.lookUp(key, found -> answer.accept(found.map(peer -> isPastEnd(key, peer) ? head.get() : peer)));
        });
    }

    /** The ring key whose owner is the root, if the name falls to this peer's chain or to one next to it. */
    private Optional<Key> keyInSight(Hash name) {
        return chain.upperEdgeFor(name.first()).map(upper -> {
            boolean wraps = Long.compareUnsigned(name.second(), upper.key().seat()) > 0;
            return new Key(upper.key().subnet(), wraps ? 0 : name.second());
        });
    }

    private static boolean isPastEnd(Key key, Contact owner) {
        return owner.key().subnet() != key.subnet() || owner.key().compareTo(key) < 0;
    }
}
