package org.aqualife.aquarium.fish;

import java.util.List;
import java.util.random.RandomGenerator;

/** Three colours, each 0xRRGGBB, that go well together on one species. */
record Palette(int body, int accent, int fin) {
    private static final int MAX_TINT = 10;

    /** One of the species' colour forms, tinted a little so that no two fish are quite alike. */
    static Palette random(Species species, RandomGenerator random) {
        List<Palette> forms = formsOf(species);
        Palette form = forms.get(random.nextInt(forms.size()));
        return new Palette(tint(form.body, random), form.accent, tint(form.fin, random));
    }

    /** This one's body and markings, with the mate's fins. */
    Palette crossedWith(Palette mate, RandomGenerator random) {
        return new Palette(tint(body, random), accent, tint(mate.fin, random));
    }

    private static List<Palette> formsOf(Species species) {
        return switch (species) {
            case CLOWNFISH ->
                List.of(
                        new Palette(0xff7a1a, 0xfffaf0, 0xff8f24),
                        new Palette(0xf2542d, 0xfffaf0, 0xff7a2e),
                        new Palette(0xc22f36, 0xffe9a8, 0xd9423a));
            case ANGELFISH ->
                List.of(
                        new Palette(0xe8edf0, 0x232a3a, 0xc9dbe6),
                        new Palette(0xffd257, 0x3d2a22, 0xffe2a0),
                        new Palette(0xffe9dc, 0xf2622e, 0xffc7ad));
            case TANG ->
                List.of(
                        new Palette(0x2f62f5, 0x111a4a, 0xffd426),
                        new Palette(0x7b4be0, 0x2a1660, 0xffc933),
                        new Palette(0x6cc4ff, 0x17306e, 0xffdd3c));
            case BUTTERFLYFISH ->
                List.of(
                        new Palette(0xffdc2e, 0x24222e, 0xffc21f),
                        new Palette(0xfff6e0, 0x24222e, 0xffc21f),
                        new Palette(0xfff3e6, 0xe8701a, 0xffb340));
            case PUFFERFISH ->
                List.of(
                        new Palette(0xe3bd62, 0x5a3d1e, 0xffe08a),
                        new Palette(0xa9cf4a, 0x26391c, 0xe4f09a),
                        new Palette(0xe98a4e, 0xcdf6ff, 0xffcf94));
            case VEILTAIL ->
                List.of(
                        new Palette(0xff8a1f, 0xfff1dc, 0xffa64d),
                        new Palette(0xfff1e6, 0xf03e24, 0xff8f70),
                        new Palette(0xe8336d, 0xffc2dc, 0xff6fa5),
                        new Palette(0x8a5cf0, 0x7ee8ff, 0xd67bff));
            case TETRA ->
                List.of(
                        new Palette(0xf2334a, 0x3df0ff, 0xcfe9f2),
                        new Palette(0xff8c2e, 0x8dffc9, 0xffd9b0),
                        new Palette(0xd94ae0, 0x7df3ff, 0xf0d0ff));
            case REEF_SHARK ->
                List.of(new Palette(0x9db2c4, 0x1b232e, 0x93a8bc), new Palette(0xb0b0ac, 0xf4f7f7, 0xa2a5a8));
        };
    }

    private static int tint(int rgb, RandomGenerator random) {
        int tinted = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int channel = ((rgb >> shift) & 0xff) + random.nextInt(-MAX_TINT, MAX_TINT + 1);
            tinted |= Math.max(0, Math.min(0xff, channel)) << shift;
        }
        return tinted;
    }
}
