package org.aqualife.app.window.controls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TapCounterTest {
    private final List<String> heard = new ArrayList<>();
    private final TapCounter taps = new TapCounter(tap -> heard.add("double " + (int) tap.x()));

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
        taps.tap(new TapCounter.Tap(x, 0, () -> heard.add("single " + x)));
    }
}
