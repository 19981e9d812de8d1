package org.aqualife.app.window.shell;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.aqualife.app.doctor.Report;
import org.aqualife.app.folder.Trouble;
import org.aqualife.app.settings.Preferences;
import org.aqualife.app.settings.WindowBounds;
import org.aqualife.app.settings.WindowSettings;
import org.aqualife.aquarium.handle.TankHandle;

/**
 * The process behind a window. No method blocks. Its futures complete on any thread, and fail with a
 * {@link org.aqualife.app.console.Refusal} whose message is for the user.
 */
public interface Host {
    /** The tank that runs now. Applying preferences may replace it. */
    TankHandle tank();

    WindowSettings window();

    Preferences preferences();

    /** Puts them in force and saves them. The result is a remark if they will not all hold at the next start. */
    CompletableFuture<Optional<String>> apply(Preferences wanted);

    /** Starts a tank of the same world, on the same adapter, in a process of its own. It completes once that runs. */
    CompletableFuture<Void> openAnother(WindowBounds frame, int position);

    /** Examines the network for some seconds, as {@code doctor} does. */
    CompletableFuture<Report> examine();

    /** What is wrong with the tank's files, the gravest first. */
    List<Trouble> troubles();

    Optional<WindowBounds> rememberedFrame();

    void remember(WindowBounds frame);

    void quit();
}
