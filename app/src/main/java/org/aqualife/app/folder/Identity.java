package org.aqualife.app.folder;

import java.util.List;
import java.util.random.RandomGenerator;

/**
 * What makes a tank the same tank after a restart.
 *
 * @param seat its place in its subnet's chain
 * @param name what it is called when the user has not named it
 */
public record Identity(long id, long seat, String name) {
    private static final String MOODS = "Amber Azure Balmy Blue Breezy Bright Bubbly Calm Clear Coral Cosy Crystal "
            + "Dappled Deep Dreamy Drifting Emerald Gentle Glassy Golden Hidden Indigo Jade Lazy Lively Lucky Mellow "
            + "Merry Misty Moonlit Mossy Pearly Quiet Rippling Rosy Salty Sandy Secret Shady Silver Sleepy Sparkling "
            + "Starry Sunny Tidal Tranquil Turquoise Velvet Warm Windy";
    private static final String WATERS = "Atoll Bank Basin Bay Bayou Beach Brook Canyon Cape Cascade Cavern Channel "
            + "Coast Cove Creek Current Delta Estuary Fjord Garden Grotto Gulf Harbour Haven Inlet Island Lagoon Lake "
            + "Marina Meadow Oasis Pier Pond Pool Reef River Shallows Shoal Shore Spring";

    static Identity generate(RandomGenerator random) {
        // With the number, two of thirty tanks share a name in 1 classroom out of 400, not 1 out of 5.
        String name = pick(MOODS, random) + " " + pick(WATERS, random) + " " + random.nextInt(10, 100);
        return new Identity(random.nextLong(), random.nextLong(), name);
    }

    private static String pick(String words, RandomGenerator random) {
        List<String> choices = List.of(words.split(" "));
        return choices.get(random.nextInt(choices.size()));
    }
}
