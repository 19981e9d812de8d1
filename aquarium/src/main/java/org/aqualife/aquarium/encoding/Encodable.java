package org.aqualife.aquarium.encoding;

import org.aqualife.overlay.Bytes;

/** A message that writes its type byte and then its fields. */
public interface Encodable {
    void writeTo(Encoder out);

    default Bytes encode() {
        Encoder out = new Encoder();
        writeTo(out);
        return out.toBytes();
    }
}
