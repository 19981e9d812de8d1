package org.aqualife.aquarium.wall;

import java.util.Optional;
import org.aqualife.aquarium.encoding.Decoder;
import org.aqualife.aquarium.encoding.Encodable;
import org.aqualife.aquarium.encoding.Encoder;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.jspecify.annotations.Nullable;

/** What tanks send each other about the wall. These have the type bytes from 32 on. */
sealed interface WallMessage extends Encodable {
    /** As {@code TankMessage.decode}. */
    static Optional<WallMessage> decode(Bytes bytes) {
        Decoder in = new Decoder(bytes);
        return Optional.ofNullable(
                switch (in.getByte()) {
                    case SurveyWalk.TYPE ->
                        new SurveyWalk(
                                in.getContact(),
                                in.getLong(),
                                in.getContact(),
                                in.getOptional(Decoder::getContact),
                                in.getBytes());
                    case SurveyReport.TYPE -> new SurveyReport(in.getLong(), in.getBoolean(), in.getBytes());
                    case MoveOrder.TYPE -> new MoveOrder(in.getPeerId(), in.getLong(), in.getLong(), in.getLong());
                    case ShowNumber.TYPE -> new ShowNumber(in.getContact(), in.getLong());
                    default -> null;
                });
    }

    /**
     * Goes round the ring to the right, and into each branch from its root.
     *
     * @param previous the last tank passed that is not on a branch
     * @param root where to return to, while it is on a branch
     * @param members the tanks so far, as {@link MemberCodec} writes them
     */
    record SurveyWalk(
            Contact origin,
            long round,
            Contact previous,
            @Nullable Contact root,
            Bytes members) implements WallMessage {
        static final int TYPE = 32;

        @Override
        public void writeTo(Encoder out) {
            out.putByte(TYPE)
                    .putContact(origin)
                    .putLong(round)
                    .putContact(previous)
                    .putOptional(root, Encoder::putContact)
                    .putBytes(members);
        }
    }

    /** What a walk has found, for its origin. */
    record SurveyReport(long round, boolean complete, Bytes members) implements WallMessage {
        static final int TYPE = 33;

        @Override
        public void writeTo(Encoder out) {
            out.putByte(TYPE).putLong(round).putBoolean(complete).putBytes(members);
        }
    }

    /** Goes to the right until it reaches the tank with this id and key, which is to take the new seat. */
    record MoveOrder(PeerId tank, long subnet, long seat, long newSeat) implements WallMessage {
        static final int TYPE = 34;

        @Override
        public void writeTo(Encoder out) {
            out.putByte(TYPE).putPeerId(tank).putLong(subnet).putLong(seat).putLong(newSeat);
        }
    }

    /** Goes once round the ring to the right. The receiver shows this number. */
    record ShowNumber(Contact origin, long number) implements WallMessage {
        static final int TYPE = 35;

        @Override
        public void writeTo(Encoder out) {
            out.putByte(TYPE).putContact(origin).putLong(number);
        }
    }
}
