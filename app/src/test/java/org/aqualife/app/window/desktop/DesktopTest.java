package org.aqualife.app.window.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.aqualife.app.settings.WindowBounds;
import org.junit.jupiter.api.Test;

class DesktopTest {
    private static final WindowBounds PRIMARY = new WindowBounds(0, 30, 1920, 1050);
    private static final WindowBounds ON_THE_LEFT = new WindowBounds(-800, 0, 800, 600);
    private static final Desktop ONE = new Desktop(List.of(PRIMARY));
    private static final Desktop TWO = new Desktop(List.of(PRIMARY, ON_THE_LEFT));

    @Test
    void aFirstWindowIsCentredOnThePrimaryMonitor() {
        assertThat(TWO.place(Optional.empty(), 0)).isEqualTo(new WindowBounds(320, 195, 1280, 720));
    }

    @Test
    void aWindowStaysWhereItWasUnlessThatMonitorHasGone() {
        WindowBounds last = new WindowBounds(-700, 50, 600, 400);

        assertThat(TWO.place(Optional.of(last), 0)).isEqualTo(last);
        assertThat(ONE.place(Optional.of(last), 0)).isEqualTo(new WindowBounds(660, 355, 600, 400));
    }

    @Test
    void aWindowThatSticksOutIsBroughtInAndCutToSize() {
        assertThat(ONE.place(Optional.of(new WindowBounds(1900, -20, 4000, 100)), 0))
                .isEqualTo(new WindowBounds(0, 30, 1920, 200));
    }

    @Test
    void monitorsCountFromTheLeftAndAnUnpluggedOneIsIgnored() {
        Optional<WindowBounds> last = Optional.of(new WindowBounds(100, 100, 600, 400));

        assertThat(TWO.place(last, 1)).isEqualTo(new WindowBounds(-700, 100, 600, 400));
        assertThat(TWO.place(last, 2)).isEqualTo(last.get());
        assertThat(TWO.place(last, 3)).isEqualTo(last.get());
    }

    @Test
    void aWindowGivesWayToAnotherOnlyAsFarAsItHasTo() {
        assertThat(ONE.pair(new WindowBounds(100, 100, 600, 400)))
                .isEqualTo(
                        new Desktop.Pair(new WindowBounds(100, 100, 600, 400), new WindowBounds(700, 100, 600, 400)));
        assertThat(ONE.pair(new WindowBounds(320, 195, 1280, 720)))
                .isEqualTo(new Desktop.Pair(new WindowBounds(0, 195, 960, 540), new WindowBounds(960, 195, 960, 540)));
    }

    @Test
    void aFrameReadsBackAsItWasWritten() {
        assertThat(WindowBounds.parse(ON_THE_LEFT + "\n")).contains(ON_THE_LEFT);
        assertThat(WindowBounds.parse("0x0+0+0")).isEmpty();
    }
}
