package org.aqualife.overlay.net.link;

import static org.assertj.core.api.Assertions.assertThat;

import com.esotericsoftware.kryonet.FrameworkMessage;
import com.esotericsoftware.kryonet.KryoNetException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.aqualife.app.fuzz.Nonsense;
import org.aqualife.app.fuzz.Target;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.net.wire.Codec;
import org.aqualife.overlay.net.wire.MalformedException;

/** A link's stream of packets, cut up as KryoNet does it, and the frames in them as they are once decrypted. */
public final class FrameTarget implements Target {
    @Override
    public byte[] sample(Nonsense values) {
        Framing framing = Framing.forListener();
        ByteBuffer out = ByteBuffer.allocate(2 * Framing.BUFFER_BYTES);
        Frame frame = new Frame(Frame.CONTACT, Bytes.of(Codec.pack(values.of(Contact.class))));
        for (Object packet : List.of(new FrameworkMessage.RegisterTCP(), Codec.pack(frame))) {
            ByteBuffer body = ByteBuffer.allocate(Framing.BUFFER_BYTES);
            framing.write(null, body, packet);
            framing.writeLength(out, body.position());
            out.put(body.flip());
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    @Override
    public boolean read(byte[] input) {
        Framing framing = Framing.forDialler();
        ByteBuffer in = ByteBuffer.wrap(input);
        try {
            while (in.remaining() >= framing.getLengthLength()) {
                int length = framing.readLength(in);
                boolean possible = length > 0 && length <= Framing.BUFFER_BYTES;
                assertThat(framing.takeEnd() == Pipe.End.GARBLED).isNotEqualTo(possible);
                if (!possible || length > in.remaining()) {
                    return false;
                }
                if (framing.read(null, in.slice(in.position(), length)) instanceof byte[] data) {
                    Frame frame = Codec.unpack(data, Frame.class);
                    if (frame.kind() == Frame.CONTACT) {
                        Codec.unpack(frame.body().toArray(), Contact.class);
                    }
                }
                in.position(in.position() + length);
            }
            return !in.hasRemaining();
        } catch (KryoNetException | MalformedException refused) {
            return false;
        }
    }
}
