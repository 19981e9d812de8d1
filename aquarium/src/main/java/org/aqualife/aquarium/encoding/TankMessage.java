package org.aqualife.aquarium.encoding;

import java.util.Optional;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.water.Crossing;
import org.aqualife.aquarium.water.Side;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Entry;
import org.jspecify.annotations.Nullable;

/** What one tank sends another. The first byte is its type; a released type never changes. */
public sealed interface TankMessage extends Encodable {
    /**
     * Empty for a type from a later release.
     *
     * @throws IllegalArgumentException if the bytes are damaged
     */
    static Optional<TankMessage> decode(Bytes bytes) {
        Decoder in = new Decoder(bytes);
        return Optional.ofNullable(
                switch (in.getByte()) {
                    case Offer.TYPE ->
                        new Offer(
                                in.getLong(),
                                in.getLong(),
                                new Crossing(in.getFish(), in.getSide(), in.getPose(), in.getByte()),
                                in.getOptional(Decoder::getContact));
                    case Reply.TYPE -> new Reply(in.getLong(), in.getBoolean());
                    case Receipt.TYPE -> new Receipt(in.getLong());
                    case CustodyUpdate.TYPE -> new CustodyUpdate(in.getEntry());
                    case CustodyQuery.TYPE -> new CustodyQuery(in.getEntry(), in.getBoolean());
                    case CustodyAnswer.TYPE ->
                        new CustodyAnswer(new FishId(in.getLong()), in.getOptional(Decoder::getEntry));
                    case CensusWalk.TYPE ->
                        new CensusWalk(
                                in.getContact(),
                                in.getLong(),
                                in.getLong(),
                                in.getLong(),
                                in.getLong(),
                                in.hasMore() ? new WildStock(in.getLong(), in.getLong()) : null);
                    case CallHome.TYPE -> new CallHome(new FishId(in.getLong()), in.getSide());
                    case FishCount.TYPE -> new FishCount(in.getLong(), in.getBoolean());
                    default -> null;
                });
    }

    /**
     * Asks a neighbour to take a fish.
     *
     * @param number counts the sender's offers
     * @param floor the sender has had the reply to every offer to this tank with a lower number
     * @param root where the fish's record was last, which saves the receiver a lookup
     */
    record Offer(
            long number,
            long floor,
            Crossing crossing,
            @Nullable Contact root) implements TankMessage {
        static final int TYPE = 1;

        @Override
        public void writeTo(Encoder out) {
            out.putByte(TYPE)
                    .putLong(number)
                    .putLong(floor)
                    .putFish(crossing.fish())
                    .putSide(crossing.side())
                    .putPose(crossing.pose())
                    .putByte(crossing.hurry())
                    .putOptional(root, Encoder::putContact);
        }
    }

    /** The one answer that an offer ever gets, however often it is repeated. */
    record Reply(long number, boolean accepted) implements TankMessage {
        static final int TYPE = 2;

        @Override
        public void writeTo(Encoder out) {
            out.putByte(TYPE).putLong(number).putBoolean(accepted);
        }
    }

    /** Confirms a {@link Reply}, so that a closing tank knows when it may stop. */
    record Receipt(long number) implements TankMessage {
        static final int TYPE = 3;

        @Override
        public void writeTo(Encoder out) {
            out.putByte(TYPE).putLong(number);
        }
    }

    /** From a root: this record has superseded one that named the receiver. From a neighbour: this fish is gone. */
    record CustodyUpdate(Entry record) implements TankMessage {
        static final int TYPE = 4;

        @Override
        public void writeTo(Encoder out) {
            out.putByte(TYPE).putEntry(record);
        }
    }

    /**
     * A root asks the tank that a record names whether it has the fish.
     *
     * @param binding whether "it never came" is an answer. At first it is not, since the offer may be on its way.
     */
    record CustodyQuery(Entry record, boolean binding) implements TankMessage {
        static final int TYPE = 5;

        @Override
        public void writeTo(Encoder out) {
            out.putByte(TYPE).putEntry(record).putBoolean(binding);
        }
    }

    /** The answer to a {@link CustodyQuery}: the same record, a later one, or none if the fish never came. */
    record CustodyAnswer(FishId fish, @Nullable Entry record) implements TankMessage {
        static final int TYPE = 6;

        @Override
        public void writeTo(Encoder out) {
            out.putByte(TYPE).putLong(fish.value()).putOptional(record, Encoder::putEntry);
        }
    }

    /**
     * A census on its way round the ring.
     *
     * @param borders counts the steps from one subnet to another
     * @param stock {@code null} once the walk has passed a tank of the first release, which does not carry it on
     */
    record CensusWalk(
            Contact origin,
            long round,
            long tanks,
            long borders,
            long fish,
            @Nullable WildStock stock) implements TankMessage {
        static final int TYPE = 7;

        @Override
        public void writeTo(Encoder out) {
            out.putByte(TYPE)
                    .putContact(origin)
                    .putLong(round)
                    .putLong(tanks)
                    .putLong(borders)
                    .putLong(fish);
            if (stock != null) {
                out.putLong(stock.fish()).putLong(stock.quota());
            }
        }
    }

    /** From a fish's maker to the tank that has it: send it home, by that side. */
    record CallHome(FishId fish, Side side) implements TankMessage {
        static final int TYPE = 8;

        @Override
        public void writeTo(Encoder out) {
            out.putByte(TYPE).putLong(fish.value()).putSide(side);
        }
    }

    /** How many fish the sender has. A crowded tank is {@code asking}, and its neighbours answer in kind. */
    record FishCount(long fish, boolean asking) implements TankMessage {
        static final int TYPE = 9;

        @Override
        public void writeTo(Encoder out) {
            out.putByte(TYPE).putLong(fish).putBoolean(asking);
        }
    }
}
