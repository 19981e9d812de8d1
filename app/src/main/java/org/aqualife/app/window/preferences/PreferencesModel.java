package org.aqualife.app.window.preferences;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.aqualife.app.settings.Preferences;
import org.aqualife.app.settings.Preferences.NewPassphrase;
import org.aqualife.app.settings.Preferences.NoPassphrase;
import org.aqualife.app.settings.Preferences.Passphrase;
import org.aqualife.app.settings.Preferences.SamePassphrase;
import org.aqualife.app.settings.Quality;

/** The fields of the settings sheet. Checking them is left to the rules that the command line goes by. */
final class PreferencesModel {
    /** Stands for every adapter; no adapter has an empty name. */
    static final String ALL_ADAPTERS = "";

    final StringProperty name = new SimpleStringProperty();
    final StringProperty world = new SimpleStringProperty();
    final BooleanProperty locked = new SimpleBooleanProperty();
    final StringProperty passphrase = new SimpleStringProperty();
    final StringProperty servers = new SimpleStringProperty();
    final StringProperty adapter = new SimpleStringProperty();
    final ObjectProperty<Integer> monitor = new SimpleObjectProperty<>();
    final ObjectProperty<Quality> quality = new SimpleObjectProperty<>();
    final BooleanProperty drawing = new SimpleBooleanProperty();
    /** Whether there is a passphrase that an empty field keeps. */
    final BooleanProperty hadPassphrase = new SimpleBooleanProperty();

    void load(Preferences inForce) {
        name.set(inForce.name());
        world.set(inForce.world());
        hadPassphrase.set(!(inForce.passphrase() instanceof NoPassphrase));
        locked.set(hadPassphrase.get());
        passphrase.set("");
        servers.set(inForce.servers());
        adapter.set(inForce.adapter().orElse(ALL_ADAPTERS));
        monitor.set(inForce.monitor());
        quality.set(inForce.quality());
        drawing.set(inForce.drawing());
    }

    Preferences wanted() {
        return new Preferences(
                name.get(),
                world.get(),
                wantedPassphrase(),
                servers.get(),
                Optional.of(adapter.get()).filter(chosen -> !chosen.equals(ALL_ADAPTERS)),
                monitor.get(),
                quality.get(),
                drawing.get());
    }

    private Passphrase wantedPassphrase() {
        if (!locked.get()) {
            return new NoPassphrase();
        }
        return hadPassphrase.get() && passphrase.get().isEmpty()
                ? new SamePassphrase()
                : new NewPassphrase(passphrase.get());
    }
}
