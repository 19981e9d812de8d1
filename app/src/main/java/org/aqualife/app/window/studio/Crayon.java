package org.aqualife.app.window.studio;

/** The colours to paint with. Each has a name, for those who cannot see it. */
enum Crayon {
    RED(0xe8384f),
    ORANGE(0xff8a1e),
    YELLOW(0xffd92e),
    LIME(0xa6e22e),
    GREEN(0x21a85a),
    TURQUOISE(0x1fd1c1),
    SKY(0x6cc6ff),
    BLUE(0x2a5fe0),
    PURPLE(0x8a45d8),
    MAGENTA(0xe83fb4),
    PINK(0xffa6c9),
    PEACH(0xffd0a0),
    BROWN(0x8d5a34),
    BLACK(0x161a2b),
    GREY(0x98a3b3),
    WHITE(0xffffff);

    private final int rgb;

    Crayon(int rgb) {
        this.rgb = rgb;
    }

    int rgb() {
        return rgb;
    }
}
