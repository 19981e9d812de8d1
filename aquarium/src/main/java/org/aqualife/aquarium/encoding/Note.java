package org.aqualife.aquarium.encoding;

import java.util.Optional;
import org.aqualife.aquarium.water.Crossing;
import org.aqualife.aquarium.water.Side;
import org.aqualife.overlay.Bytes;

/** What one tank sends another. The first byte is its type; a released type never changes. */
public sealed interface Note {
    Bytes encode();

    /**
     * Empty for a type from a later release.
     *
     * @throws IllegalArgumentException if the bytes are damaged
     */
    static Optional<Note> decode(Bytes bytes) {
        Decoder in = new Decoder(bytes);
        return Optional.ofNullable(
                switch (in.getByte()) {
                    case Offer.TYPE ->
                        new Offer(
                                in.getLong(),
                                in.getLong(),
                                new Crossing(in.getFish(), in.getByte() == 0 ? Side.LEFT : Side.RIGHT, in.getPose()));
                    case Reply.TYPE -> new Reply(in.getLong(), in.getByte() != 0);
                    case Receipt.TYPE -> new Receipt(in.getLong());
                    default -> null;
                });
    }

    /**
     * Asks a neighbour to take a fish.
     *
     * @param number counts the sender's offers
     * @param floor the sender has had the reply to every offer to this tank with a lower number
     */
    record Offer(long number, long floor, Crossing crossing) implements Note {
        static final int TYPE = 1;

        @Override
        public Bytes encode() {
            return new Encoder()
                    .putByte(TYPE)
                    .putLong(number)
                    .putLong(floor)
                    .putFish(crossing.fish())
                    .putByte(crossing.side() == Side.LEFT ? 0 : 1)
                    .putPose(crossing.pose())
                    .toBytes();
        }
    }

    /** The one answer that an offer ever gets, however often it is repeated. */
    record Reply(long number, boolean accepted) implements Note {
        static final int TYPE = 2;

        @Override
        public Bytes encode() {
            return new Encoder()
                    .putByte(TYPE)
                    .putLong(number)
                    .putByte(accepted ? 1 : 0)
                    .toBytes();
        }
    }

    /** The reply has arrived, so its sender is free to leave. */
    record Receipt(long number) implements Note {
        static final int TYPE = 3;

        @Override
        public Bytes encode() {
            return new Encoder().putByte(TYPE).putLong(number).toBytes();
        }
    }
}
