package org.aqualife.overlay.net.wire;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import org.jspecify.annotations.Nullable;

/** How the values of one declared type are laid out. Both methods fail with unchecked exceptions. */
interface Shape {
    void write(Output out, @Nullable Object value);

    @Nullable
    Object read(Input in);
}
