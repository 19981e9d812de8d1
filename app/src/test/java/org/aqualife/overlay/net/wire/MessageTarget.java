package org.aqualife.overlay.net.wire;

import static org.assertj.core.api.Assertions.assertThat;

import com.esotericsoftware.kryo.io.KryoBufferOverflowException;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.aqualife.app.fuzz.Nonsense;
import org.aqualife.app.fuzz.Target;
import org.aqualife.overlay.host.Message;

/** The message codec. What it accepts must come out the same after being passed on. */
public final class MessageTarget implements Target {
    public static final List<Class<? extends Message>> TYPES = List.copyOf(new TreeMap<>(MessageTypes.BY_ID).values());

    private static final Codec CODEC = Codec.standard();

    /** One that fits into a frame. */
    public static Message message(Nonsense values, Class<? extends Message> type) {
        while (true) {
            Message message = values.of(type);
            try {
                CODEC.encode(message);
                return message;
            } catch (KryoBufferOverflowException tooLarge) {
                // The next one will be smaller.
            }
        }
    }

    @Override
    public byte[] sample(Nonsense values) {
        return CODEC.encode(message(values, values.oneOf(TYPES)));
    }

    @Override
    public boolean read(byte[] input) throws MalformedException {
        Optional<Message> message;
        try {
            message = CODEC.decode(input);
        } catch (MalformedException refused) {
            return false;
        }
        // A byte that is not UTF-8 becomes three, so a long message may no longer fit.
        if (message.isPresent() && input.length <= Codec.MAX_BYTES / 3) {
            assertThat(CODEC.decode(CODEC.encode(message.get()))).isEqualTo(message);
        }
        return message.isPresent();
    }
}
