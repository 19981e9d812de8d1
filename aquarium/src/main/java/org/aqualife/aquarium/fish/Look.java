package org.aqualife.aquarium.fish;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Hash;
import org.jspecify.annotations.Nullable;

/**
 * What a fish looks like, the same in every tank and for life.
 *
 * <p>A look is its encoding, so its hash survives a visit to a release that understands only part of it:
 *
 * <pre>
 * version (1)  species (1)  body, accent and fin colour (3 each)  pattern seed (4)  size, girth, fin size (1 each)
 * and, for a fish that a person made:  1 (1)  the hash of its picture (32)
 * </pre>
 *
 * A later version keeps these fields and appends its own, after a 0 if there is no picture.
 */
public final class Look {
    /** The longest encoding that any version may have. */
    public static final int MAX_BYTES = 256;

    private static final int VERSION = 1;
    private static final int FIXED_BYTES = 18;
    private static final int PROPORTIONS = 3;
    private static final int PICTURE_FOLLOWS = 1;
    private static final int PICTURE_BYTES = 1 + 4 * Long.BYTES;
    private static final double SHARK_SHARE = 0.05;
    private static final int MAX_VARIATION = 32;

    /** The chance that a child gets fresh colours of its species. Inherited tints alone would blend to brown in time. */
    private static final double FRESH_PALETTE_CHANCE = 0.125;

    private final Bytes encoded;
    private final Species species;
    private final Palette palette;
    private final int patternSeed;
    private final double size;
    private final double girth;
    private final double finSize;
    private final @Nullable Hash picture;

    private Look(Bytes encoded) {
        this.encoded = encoded;
        ByteBuffer in = encoded.toBuffer().position(1);
        species = Species.forCode(Byte.toUnsignedInt(in.get()));
        palette = new Palette(getColour(in), getColour(in), getColour(in));
        patternSeed = in.getInt();
        size = getProportion(in, 0.15);
        girth = getProportion(in, 0.08);
        finSize = getProportion(in, 0.12);
        picture = in.remaining() >= PICTURE_BYTES && in.get() == PICTURE_FOLLOWS
                ? new Hash(in.getLong(), in.getLong(), in.getLong(), in.getLong())
                : null;
    }

    /** A look of any species. Sharks are rare. */
    public static Look random(RandomGenerator random) {
        Species[] all = Species.values();
        Species species;
        do {
            species = all[random.nextInt(all.length)];
        } while (species == Species.REEF_SHARK && random.nextDouble() > SHARK_SHARE * all.length);
        return random(species, random);
    }

    public static Look random(Species species, RandomGenerator random) {
        ByteBuffer out = ByteBuffer.allocate(FIXED_BYTES);
        putAllButProportions(out, species, Palette.random(species, random), random.nextInt());
        while (out.hasRemaining()) {
            out.put((byte) random.nextInt(256));
        }
        return new Look(Bytes.of(out.array()));
    }

    /** A picture on a body of the template's usual proportions. Its colours are for while the picture is not at hand. */
    public static Look drawn(Species template, Hash picture, RandomGenerator random) {
        ByteBuffer out = ByteBuffer.allocate(FIXED_BYTES + PICTURE_BYTES)
                .put(random(template, random).encoded.toBuffer().limit(FIXED_BYTES - PROPORTIONS))
                .position(FIXED_BYTES)
                .put((byte) PICTURE_FOLLOWS)
                .putLong(picture.first())
                .putLong(picture.second())
                .putLong(picture.third())
                .putLong(picture.fourth());
        return new Look(Bytes.of(out.array()));
    }

    /** A child's look: this one's body colour and markings, the mate's fins and pattern, and a build between the two. */
    public Look crossedWith(Look mate, RandomGenerator random) {
        Palette colours = random.nextDouble() < FRESH_PALETTE_CHANCE
                ? Palette.random(species, random)
                : palette.crossedWith(mate.palette, random);
        ByteBuffer out = ByteBuffer.allocate(FIXED_BYTES);
        putAllButProportions(out, species, colours, mate.patternSeed);
        while (out.hasRemaining()) {
            int mean = (encoded.toBuffer().get(out.position())
                            + mate.encoded.toBuffer().get(out.position()))
                    / 2;
            int varied = mean + random.nextInt(-MAX_VARIATION, MAX_VARIATION + 1);
            out.put((byte) Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, varied)));
        }
        return new Look(Bytes.of(out.array()));
    }

    /**
     * Reads a look of this or any later version. Every value of every field can be drawn.
     *
     * @throws IllegalArgumentException if there are too few bytes or too many
     */
    public static Look decode(Bytes encoded) {
        if (encoded.size() < FIXED_BYTES || encoded.size() > MAX_BYTES) {
            throw new IllegalArgumentException(
                    "a look has " + FIXED_BYTES + " to " + MAX_BYTES + " bytes, not " + encoded.size());
        }
        return new Look(encoded);
    }

    public Bytes encode() {
        return encoded;
    }

    /** The species to draw and to move as: a stand-in if the look names one from a later release. */
    public Species species() {
        return species;
    }

    /** For a fish that a person made: what to ask the aquarium for. No two fish have the same. */
    public Optional<Hash> picture() {
        return Optional.ofNullable(picture);
    }

    /** As 0xRRGGBB, like the other colours. */
    public int bodyColour() {
        return palette.body();
    }

    /** The colour of stripes and spots. */
    public int accentColour() {
        return palette.accent();
    }

    public int finColour() {
        return palette.fin();
    }

    /** Decides where the stripes and spots fall. */
    public int patternSeed() {
        return patternSeed;
    }

    /** From nose to tail tip when grown and at the front glass, as a fraction of the tank's width. */
    public double length() {
        return species.length() * size;
    }

    /** The body's height, as a factor near 1 on what is usual for the species. */
    public double girth() {
        return girth;
    }

    /** The fins' reach, as a factor near 1 on what is usual for the species. */
    public double finSize() {
        return finSize;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Look look && encoded.equals(look.encoded);
    }

    @Override
    public int hashCode() {
        return encoded.hashCode();
    }

    @Override
    public String toString() {
        return species + "#" + Integer.toHexString(patternSeed);
    }

    private static void putAllButProportions(ByteBuffer out, Species species, Palette palette, int patternSeed) {
        out.put((byte) VERSION).put((byte) species.code());
        putColour(out, palette.body());
        putColour(out, palette.accent());
        putColour(out, palette.fin());
        out.putInt(patternSeed);
    }

    private static void putColour(ByteBuffer out, int rgb) {
        out.put((byte) (rgb >> 16)).putShort((short) rgb);
    }

    private static int getColour(ByteBuffer in) {
        return (Byte.toUnsignedInt(in.get()) << 16) | Short.toUnsignedInt(in.getShort());
    }

    private static double getProportion(ByteBuffer in, double spread) {
        return 1 + spread * in.get() / 128;
    }
}
