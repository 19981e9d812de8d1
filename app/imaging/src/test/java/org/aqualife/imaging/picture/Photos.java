package org.aqualife.imaging.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.RenderingHints;
import java.awt.geom.Arc2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import javax.imageio.ImageIO;

/** Makes what a phone would: a drawing of a fish with an orange head, a white belly and a blue tail, facing left. */
final class Photos {
    /** The drawing's width over its height. */
    static final double ASPECT = 620.0 / 345;

    private Photos() {}

    /** The sheet, filling the frame if {@code table} is null and otherwise lying askew on a table of that colour. */
    static BufferedImage sheet(int width, Color table) {
        BufferedImage image = new BufferedImage(width, width * 3 / 4, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.scale(width / 1000.0, width / 1000.0);
        pen.setColor(table == null ? Color.WHITE : table);
        pen.fillRect(0, 0, 1000, 750);
        pen.rotate(0.07, 500, 375);
        pen.setColor(Color.WHITE);
        pen.fillRect(70, 70, 860, 610);
        pen.rotate(-0.07, 500, 375);
        drawFish(pen);
        // A signature.
        pen.drawPolyline(new int[] {730, 745, 760, 775, 800}, new int[] {650, 620, 650, 622, 648}, 5);
        return image;
    }

    private static void drawFish(Graphics2D pen) {
        pen.setColor(new Color(0x2f6fe0));
        pen.fill(new Polygon(new int[] {630, 800, 770, 800}, new int[] {380, 260, 380, 500}, 4));
        pen.setColor(new Color(0x35b050));
        pen.fill(new Polygon(new int[] {350, 470, 530}, new int[] {262, 175, 275}, 3));
        pen.setColor(new Color(0xff8a1e));
        pen.fill(new Arc2D.Double(180, 240, 470, 280, 112, 136, Arc2D.CHORD));
        pen.setColor(new Color(0xe8384f));
        pen.setStroke(new BasicStroke(9, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.drawPolyline(new int[] {500, 530, 500, 535, 505}, new int[] {275, 330, 380, 430, 485}, 5);
        pen.drawPolyline(new int[] {560, 585, 560, 585}, new int[] {305, 355, 400, 445}, 4);
        pen.setColor(new Color(0x222222));
        pen.fillOval(240, 335, 32, 32);
        // The outline is in pencil, and does not quite close under the belly.
        pen.setColor(new Color(0x8a8a8a));
        pen.setStroke(new BasicStroke(3));
        pen.draw(new Arc2D.Double(180, 240, 470, 280, 272, 357.5, Arc2D.OPEN));
    }

    /** Under a warm lamp to one side, with the photographer's bluish shadow across it and a sensor's noise. */
    static BufferedImage badlyLit(BufferedImage image) {
        Random noise = new Random(1);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                double across = (double) x / image.getWidth();
                double down = (double) y / image.getHeight();
                double shadow = Math.max(0, Math.min(1, (across + 0.5 * down - 0.92) / 0.04));
                double light = (0.93 - 0.25 * across - 0.2 * Math.pow(down - 0.4, 2)) * (1 - 0.4 * shadow);
                double[] tint = {1, 0.94 + 0.02 * shadow, 0.8 + 0.08 * shadow};
                int pixel = 0;
                for (int i = 0; i < 3; i++) {
                    int value = (int) (MarkDetector.channel(image.getRGB(x, y), i) * light * tint[i])
                            + noise.nextInt(13)
                            - 6;
                    pixel = (pixel << 8) | Math.max(0, Math.min(255, value));
                }
                image.setRGB(x, y, pixel);
            }
        }
        return image;
    }

    /** Writes a JPEG with this EXIF orientation. */
    static Path jpeg(BufferedImage image, int orientation, Path file) throws IOException {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        ImageIO.write(image, "jpeg", plain);
        byte[] bytes = plain.toByteArray();
        ByteBuffer out = ByteBuffer.allocate(bytes.length + 36).put(bytes, 0, 2);
        out.putShort((short) 0xffe1).putShort((short) 34).put("Exif\0\0MM\0*".getBytes(StandardCharsets.US_ASCII));
        out.putInt(8).putShort((short) 1);
        out.putShort((short) 0x0112)
                .putShort((short) 3)
                .putInt(1)
                .putInt(orientation << 16)
                .putInt(0);
        return Files.write(file, out.put(bytes, 2, bytes.length - 2).array());
    }
}
