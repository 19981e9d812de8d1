package org.aqualife.overlay;

import org.jspecify.annotations.Nullable;

/**
 * What the store answered.
 *
 * @param answered false if no root answered in time, or it had no room; nothing is known then
 * @param entry the entry that now stands under the name, or {@code null} if there is none
 */
public record Reading(boolean answered, @Nullable Entry entry) {
    public static final Reading NO_ANSWER = new Reading(false, null);
}
