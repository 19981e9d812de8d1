package org.aqualife.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TapsTest {
    private final List<String> heard = new ArrayList<>();
    private final Taps taps = new Taps(tap -> heard.add("double " + (int) tap.x()));

    @Test
    void twoTapsAFingerApartAreOneDoubleTapAndNothingElse() {
        tap(100);
        tap(130);
        taps.stopWaiting();

        assertThat(heard).containsExactly("double 130");
    }

    @Test
    void tapsFarApartInPlaceOrTimeAreSingle() {
        tap(100);
        tap(400);
        taps.stopWaiting();
        tap(400);
        taps.stopWaiting();

        assertThat(heard).containsExactly("single 100", "single 400", "single 400");
    }

    private void tap(int x) {
        taps.tap(new Taps.Tap(x, 0, () -> heard.add("single " + x)));
    }
}
