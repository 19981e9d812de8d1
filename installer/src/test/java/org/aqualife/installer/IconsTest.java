package org.aqualife.installer;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class IconsTest {
    @Test
    void eachEntryOfTheWindowsIconLeadsToAPictureOfItsSize() throws IOException {
        ByteBuffer ico = ByteBuffer.wrap(Icons.ico()).order(ByteOrder.LITTLE_ENDIAN);
        List<Integer> sizes = new ArrayList<>();
        for (int entry = 6; sizes.size() < ico.getShort(4); entry += 16) {
            int size = width(ico, ico.getInt(entry + 12), ico.getInt(entry + 8));
            assertThat(ico.get(entry)).isEqualTo((byte) size);
            sizes.add(size);
        }

        assertThat(sizes).containsExactly(16, 32, 48, 256);
    }

    @Test
    void eachChunkOfTheMacIconHoldsThePictureThatItsTypeStandsFor() throws IOException {
        ByteBuffer icns = ByteBuffer.wrap(Icons.icns());
        Map<String, Integer> sizes = new HashMap<>();
        for (int at = 8; at < icns.getInt(4); at += icns.getInt(at + 4)) {
            sizes.put(new String(icns.array(), at, 4, US_ASCII), width(icns, at + 8, icns.getInt(at + 4) - 8));
        }

        assertThat(sizes).isEqualTo(Map.of("ic07", 128, "ic08", 256, "ic09", 512));
    }

    private static int width(ByteBuffer file, int offset, int length) throws IOException {
        byte[] picture = new byte[length];
        file.get(offset, picture);
        return ImageIO.read(new ByteArrayInputStream(picture)).getWidth();
    }
}
