package org.aqualife.app.settings;

import java.util.Optional;
import org.aqualife.app.console.Refusal;

/**
 * The settings that only the window reads.
 *
 * @param monitor counted from 1, left to right; 0 for wherever the window was last
 * @param drawing whether people may add fish at this tank
 */
public record WindowSettings(
        boolean fullscreen,
        boolean kiosk,
        int monitor,
        Optional<WindowBounds> frame,
        Quality quality,
        boolean drawing) {
    private static final int MAX_MONITOR = 64;

    static WindowSettings of(RawSettings choices) throws Refusal {
        return new WindowSettings(
                choices.last(Setting.FULLSCREEN, RawSetting::asSwitch).orElse(false),
                choices.last(Setting.KIOSK, RawSetting::asSwitch).orElse(false),
                choices.last(Setting.MONITOR, monitor -> monitor.asWholeNumber(0, MAX_MONITOR))
                        .orElse(0),
                choices.last(Setting.WINDOW, RawSetting::asFrame),
                choices.last(Setting.QUALITY, quality -> quality.asOneOf(Quality.values()))
                        .orElse(Quality.AUTO),
                choices.last(Setting.DRAWING, RawSetting::asSwitch).orElse(true));
    }
}
