package org.aqualife.app.settings;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;

/** Finds the setting that a mistyped word was meant to be. */
final class SpellingSuggester {
    /** Longer words are no typing mistakes, and comparing them would only cost time. */
    private static final int MAX_COMPARED = 40;

    private SpellingSuggester() {}

    static Setting nearest(String word) {
        String typed = word.substring(0, Math.min(word.length(), MAX_COMPARED)).toLowerCase(Locale.ROOT);
        return Arrays.stream(Setting.values())
                .min(Comparator.comparingInt(
                        setting -> setting.key().startsWith(typed) ? 0 : distance(typed, setting.key())))
                .orElseThrow();
    }

    /** Levenshtein's: the fewest letters to insert, delete or replace. */
    private static int distance(String from, String to) {
        int[] row = new int[to.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 1; i <= from.length(); i++) {
            int[] above = row.clone();
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replace = above[j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replace, Math.min(above[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
