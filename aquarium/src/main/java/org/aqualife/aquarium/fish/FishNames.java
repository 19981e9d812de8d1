package org.aqualife.aquarium.fish;

import java.util.List;
import java.util.random.RandomGenerator;

/** Friendly names for fish that nobody has named. They need not be unique. */
final class FishNames {
    private static final List<String> FIRST = words("""
            Admiral Bashful Bold Breezy Bubbly Captain Cheeky Curious Dapper Dizzy Doctor Dreamy Fancy Gentle Giddy
            Happy Jolly Little Lucky Merry Mighty Nimble Plucky Professor Quiet Shiny Sleepy Snappy Speedy Sunny
            """);
    private static final List<String> SECOND = words("""
            Biscuit Blossom Button Clover Comet Cricket Doodle Dumpling Ember Fig Flicker Ginger Jellybean Juniper
            Kiwi Mango Maple Marble Mochi Muffin Noodle Nutmeg Olive Papaya Peach Pebble Pepper Pickle Pip Pretzel
            Puddle Radish Ripple Saffron Sprout Tango Toffee Truffle Waffle Wiggle
            """);

    private FishNames() {}

    static String pick(RandomGenerator random) {
        return FIRST.get(random.nextInt(FIRST.size())) + " " + SECOND.get(random.nextInt(SECOND.size()));
    }

    private static List<String> words(String text) {
        return List.of(text.strip().split("\\s+", -1));
    }
}
