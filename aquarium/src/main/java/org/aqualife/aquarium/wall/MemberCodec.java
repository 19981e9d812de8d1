package org.aqualife.aquarium.wall;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aqualife.aquarium.encoding.Decoder;
import org.aqualife.aquarium.encoding.Encoder;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;

/** A walk's members as bytes. Each is one field, so a tank adds itself without reading the others. */
final class MemberCodec {
    /** By their code on the wire. */
    private static final List<Happening.Kind> KINDS = List.of(Happening.Kind.values());

    private MemberCodec() {}

    static Bytes append(Bytes members, Member member) {
        Encoder out = new Encoder();
        out.putPeerId(member.id())
                .putLong(member.key().subnet())
                .putLong(member.key().seat())
                .putText(member.name());
        out.putOptional(member.left(), Encoder::putPeerId).putOptional(member.right(), Encoder::putPeerId);
        out.putBoolean(member.onBranch())
                .putLong(member.fish())
                .putLong(member.pinnedAt())
                .putByte(member.recent().size());
        member.recent()
                .forEach(each -> out.putLong(each.serial())
                        .putByte(KINDS.indexOf(each.kind()))
                        .putText(each.subject())
                        .putLong(each.millisAgo()));
        return new Encoder().putRest(members).putBytes(out.toBytes()).toBytes();
    }

    static List<Member> decode(Bytes members) {
        Map<PeerId, Member> found = new LinkedHashMap<>();
        for (Decoder all = new Decoder(members); all.hasMore(); ) {
            Decoder in = new Decoder(all.getBytes());
            Member member = new Member(
                    in.getPeerId(),
                    new Key(in.getLong(), in.getLong()),
                    in.getText(),
                    in.getOptional(Decoder::getPeerId),
                    in.getOptional(Decoder::getPeerId),
                    in.getBoolean(),
                    (int) in.getLong(),
                    (int) in.getLong(),
                    getHappenings(in));
            found.putIfAbsent(member.id(), member);
        }
        return List.copyOf(found.values());
    }

    private static List<Happening> getHappenings(Decoder in) {
        List<Happening> recent = new ArrayList<>();
        for (int count = in.getByte(); count > 0; count--) {
            long serial = in.getLong();
            int code = in.getByte();
            String subject = in.getText();
            long millisAgo = in.getLong();
            if (code < KINDS.size()) {
                recent.add(new Happening(serial, KINDS.get(code), subject, millisAgo));
            }
        }
        return List.copyOf(recent);
    }
}
