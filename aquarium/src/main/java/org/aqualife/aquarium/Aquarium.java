package org.aqualife.aquarium;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.aqualife.aquarium.census.Census;
import org.aqualife.aquarium.census.CensusTaker;
import org.aqualife.aquarium.custody.Custody;
import org.aqualife.aquarium.custody.CustodyRoot;
import org.aqualife.aquarium.custody.LastSeenReporter;
import org.aqualife.aquarium.encoding.TankMessage;
import org.aqualife.aquarium.encoding.WildStock;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.fish.Species;
import org.aqualife.aquarium.saving.SavedState;
import org.aqualife.aquarium.saving.Saver;
import org.aqualife.aquarium.wall.Wall;
import org.aqualife.aquarium.water.Side;
import org.aqualife.aquarium.water.Snapshot;
import org.aqualife.aquarium.wild.WildEcosystem;
import org.aqualife.overlay.Application;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.Neighbours;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.Suspicion;
import org.aqualife.overlay.loop.Timing;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/**
 * Runs one tank on a peer's event loop. Only {@link #snapshot} and {@link #shownNumber} may be called from another
 * thread, and answers come on the event loop.
 */
public final class Aquarium implements Application {
    /** A full tank turns further fish away. */
    public static final int MAX_FISH = 500;

    /** The living fish that people may have made at one tank. Their pictures fit into one tank's store. */
    public static final int MAX_MADE = 90;

    public static final int MAX_PICTURE_BYTES = 256 * 1024;

    /** Of a fish, in Unicode code points. */
    public static final int MAX_NAME_LENGTH = Contact.MAX_NAME_LENGTH;

    /** How often a closing tank looks whether its fish are out. */
    private static final long EVACUATION_STEP = 25;

    /** Just short of the overlay's limit, so that what could not be handed over is still saved. */
    private static final long EVACUATION = Timing.LEAVE_LIMIT - 2 * EVACUATION_STEP;

    /** The parts that need the overlay, and so are made in {@link #start}. */
    private record Parts(
            Overlay overlay,
            Tank tank,
            OwnFish ownFish,
            PictureStore pictures,
            FishCreator creator,
            HomeCalls homeCalls,
            CustodyRoot custodyRoot,
            LastSeenReporter lastSeen,
            CensusTaker census,
            Autosave autosave,
            Wall wall,
            long startedAt) {}

    private final AquariumSettings settings;

    private final AquariumListener listener;
    private final OptionalLong hatchSeed;
    private final StepPacer pacer;
    /** Dropped at the start, or it would keep blocks in memory that the store has long deleted. */
    private SavedState unstarted;

    private @Nullable Parts parts;
    private @Nullable List<Optional<String>> neighbourNames;
    private Optional<WildEcosystem> ecosystem = Optional.empty();
    private Optional<WildBirths> births = Optional.empty();
    private long seat;
    private volatile Snapshot snapshot;
    private volatile int shownNumber;

    /** For a tank that draws its first fish at random and hatches them at once, however many the world has. */
    public Aquarium(AquariumSettings settings, SavedState saved, AquariumListener listener) {
        this(settings, saved, listener, OptionalLong.empty());
    }

    /**
     * For a tank that hatches its first fish after 1.5 s, and only if the world has room for them.
     *
     * @param hatchSeed decides the first fish. It must differ from every other tank's, and should outlast a wiped disk:
     *     then a computer that is reset at each boot never adds its fish twice.
     */
    public Aquarium(AquariumSettings settings, SavedState saved, AquariumListener listener, long hatchSeed) {
        this(settings, saved, listener, OptionalLong.of(hatchSeed));
    }

    private Aquarium(AquariumSettings settings, SavedState saved, AquariumListener listener, OptionalLong hatchSeed) {
        this.hatchSeed = hatchSeed;
        this.settings = settings;
        this.unstarted = saved;
        this.listener = listener;
        this.pacer = new StepPacer(settings.speed());
        this.snapshot = new Snapshot(List.of(), 0, settings.speed(), "", 0, null, null, true);
    }

    /** The tank as it was at the last step; empty and nameless before the start. Calling it shortens the steps for 2 s. */
    public Snapshot snapshot() {
        pacer.watch();
        return snapshot;
    }

    /** The number that the screen is to show because somebody has asked the tanks to identify themselves, or 0. */
    public int shownNumber() {
        return shownNumber;
    }

    public Wall wall() {
        return parts().wall();
    }

    /** The fish that this tank is in charge of. */
    public List<Fish> fish() {
        return parts().tank().custody().fish();
    }

    /** The fish that this tank has made and that are alive, as far as it knows. */
    public List<Fish> ownFish() {
        return parts().ownFish().fish();
    }

    /** Makes a fish of a picture, which the aquarium does not look into. Blanks around the name are dropped. */
    public void create(String name, Species template, Bytes picture, Consumer<Creation> result) {
        parts().creator().create(name.strip(), template, picture, result);
    }

    /**
     * The picture that {@link Look#picture} names, as it was given to {@link #create}. The answer is empty if it cannot be
     * had just now; it is worth asking again for as long as the fish is there.
     */
    public void picture(Hash name, Consumer<Optional<Bytes>> answer) {
        parts().pictures().get(name, answer);
    }

    /** Has one of {@link #ownFish} hurry here by the shorter way, and stay a while. Any other fish takes no notice. */
    public void callHome(FishId fish) {
        if (parts().ownFish().owns(fish)) {
            parts().homeCalls().call(fish, wall());
        }
    }

    /** Drops a pinch of food at a place given in fractions of the tank, from its top left corner. */
    public void feed(double x, double y) {
        parts().tank().water().feed(x, y);
    }

    /** Makes the fish near such a place dart away. */
    public void scare(double x, double y) {
        parts().tank().water().scare(x, y);
    }

    public void find(FishId fish, Consumer<Whereabouts> answer) {
        parts().overlay().store().read(Custody.nameOf(fish), reading -> {
            Custody record = Custody.from(reading.entry()).orElse(null);
            if (record instanceof Custody.Held held) {
                answer.accept(
                        new Whereabouts.Swimming(held.fish(), held.holder().name()));
            } else if (record instanceof Custody.Gone gone) {
                answer.accept(new Whereabouts.Gone(gone.removed()));
            } else {
                answer.accept(reading.answered() ? new Whereabouts.Unknown() : new Whereabouts.NoAnswer());
            }
        });
    }

    /** The answer is empty if the ring was not closed for four seconds. */
    public void census(Consumer<Optional<Census>> answer) {
        parts().census().take(answer);
    }

    /** Removes a fish from the whole world, for good. {@code done} runs once that is saved and replicated. */
    public void remove(FishId fish, Runnable done) {
        Parts running = parts();
        Custody.Gone record = gone(fish, true);
        // Its maker and the tank that has it delete the picture too, but both may be away.
        find(fish, found -> {
            if (found instanceof Whereabouts.Swimming swimming) {
                running.pictures().delete(swimming.fish(), record);
            }
        });
        running.ownFish().saveRemoval(record, () -> running.tank().custody().end(record, done));
    }

    @Override
    public void start(Overlay overlay) {
        SavedState saved =
                OwnFishRecovery.applyTo(unstarted, overlay.self().id().identity());
        unstarted = SavedState.NONE;
        Saver saver = new Saver(saved);
        PictureStore pictures = new PictureStore(overlay, saver, saved);
        HomeCalls homeCalls = new HomeCalls(overlay);
        OwnFish ownFish = new OwnFish(overlay, saver, saved, pictures);
        Tank tank = new Tank(overlay, listener, ownFish::ended, pictures, homeCalls);
        CustodyRoot custodyRoot = new CustodyRoot(overlay, tank::revive);
        Restorer restorer = new Restorer(overlay, tank, saved);
        Autosave autosave = new Autosave(overlay, saver, tank, restorer);
        CensusTaker census = new CensusTaker(
                overlay,
                () -> custodyRoot.fish().size(),
                () -> new WildStock(
                        wild(custodyRoot.fish())
                                + wild(restorer.undecided())
                                + births.map(WildBirths::reserved).orElse(0L),
                        Math.max(settings.hatch(), wild(ownFish.fish()))));
        seat = overlay.self().key().seat();
        Wall wall = new Wall(overlay, () -> tank.custody().fish().size(), settings.position());
        parts = new Parts(
                overlay,
                tank,
                ownFish,
                pictures,
                new FishCreator(overlay, pictures, ownFish, tank),
                homeCalls,
                custodyRoot,
                new LastSeenReporter(overlay, tank.custody()),
                census,
                autosave,
                wall,
                overlay.realNow());
        if (settings.ecosystem() == Ecosystem.WILD) {
            births = Optional.of(new WildBirths(overlay, census, ownFish, tank));
            ecosystem = Optional.of(new WildEcosystem(
                    tank.water(),
                    overlay.random(),
                    births.orElseThrow()::deliver,
                    fish -> tank.custody().end(gone(fish, false), () -> {})));
        }
        if (saved.firstUse()) {
            long seed = hatchSeed.orElseGet(overlay.random()::nextLong);
            FirstHatch first = new FirstHatch(overlay, census, ownFish, tank, settings.hatch(), seed);
            if (hatchSeed.isEmpty() || settings.hatch() == 0) {
                first.hatch();
            } else {
                first.hatchIfRoom();
            }
        }
        overlay.after(Timing.REQUEST_LIMIT, () -> ownFish.audit(tank));
        step(overlay.realNow());
    }

    @Override
    public void neighboursChanged(Neighbours neighbours) {
        parts().wall().neighboursChanged(neighbours);
        parts().tank().setNeighbour(Side.LEFT, neighbours.left());
        parts().tank().setNeighbour(Side.RIGHT, neighbours.right());
        String left = nameOf(neighbours.left());
        String right = nameOf(neighbours.right());
        List<Optional<String>> names = List.of(Optional.ofNullable(left), Optional.ofNullable(right));
        if (!names.equals(neighbourNames)) {
            neighbourNames = names;
            listener.neighboursChanged(left, right);
        }
    }

    @Override
    public void received(Contact from, Bytes payload) {
        TankMessage message;
        try {
            message = TankMessage.decode(payload).orElse(null);
            if (message == null) {
                parts().wall().receive(from, payload);
            }
        } catch (IllegalArgumentException damaged) {
            Logger.debug("Ignoring a message from {}: {}", from, damaged.getMessage());
            return;
        }
        if (message instanceof TankMessage.CustodyAnswer answer) {
            parts().custodyRoot().receive(from, answer);
        } else if (message instanceof TankMessage.CensusWalk walk) {
            parts().census().receive(walk);
        } else if (message != null) {
            parts().tank().receive(from, message);
        }
    }

    @Override
    public void cloned(Contact twin) {
        listener.cloned();
    }

    @Override
    public void lost(PeerId peer) {
        parts().tank().lost(peer);
        parts().custodyRoot().lost(peer);
        parts().lastSeen().lost(peer);
    }

    @Override
    public void suspicion(Contact neighbour, Suspicion suspicion) {
        parts().wall().suspicion(neighbour, suspicion);
    }

    @Override
    public void rollCall() {
        parts().tank().custody().rollCall();
        parts().custodyRoot().rollCall();
        parts().lastSeen().rollCall();
    }

    @Override
    public void offered(@Nullable Contact writer, Entry offered, @Nullable Entry before) {
        parts().custodyRoot().offered(writer, offered, before);
    }

    @Override
    public void leaving(Runnable done) {
        evacuate(parts().overlay().now() + EVACUATION, done);
    }

    private void evacuate(long deadline, Runnable done) {
        Parts running = parts();
        running.tank().evacuate();
        if (running.tank().isEvacuated() || isAlone() || running.overlay().now() >= deadline) {
            running.tank().recordAges(1);
            running.ownFish().save();
            running.autosave().saveAll();
            done.run();
        } else {
            running.overlay().after(EVACUATION_STEP, () -> evacuate(deadline, done));
        }
    }

    private void step(long since) {
        Overlay overlay = parts().overlay();
        long now = overlay.realNow();
        long millis = pacer.take(now - since);
        overlay.punctuallyAfter(pacer.next(), () -> step(now));
        double seconds = millis / 1000.0 * settings.speed();
        ecosystem.ifPresent(wild -> wild.advance(seconds));
        parts().tank().advance(seconds);
        ecosystem.ifPresent(WildEcosystem::reportEaten);
        parts().autosave().saveChanges();
        if (seat != overlay.self().key().seat()) {
            seat = overlay.self().key().seat();
            listener.seatChanged(seat);
        }
        shownNumber = parts().wall().shownNumber();
        Neighbours neighbours = overlay.neighbours();
        snapshot = new Snapshot(
                parts().tank().water().sightings(),
                pacer.total(),
                settings.speed(),
                overlay.self().name(),
                overlay.self().id().identity(),
                nameOf(neighbours.left()),
                nameOf(neighbours.right()),
                isAlone(),
                parts().tank().water().food());
    }

    private Custody.Gone gone(FishId fish, boolean removed) {
        long elapsed = (parts().overlay().realNow() - parts().startedAt()) / 1_000;
        return new Custody.Gone(fish, removed, settings.epochSecond() + elapsed);
    }

    private static long wild(Collection<Fish> fish) {
        return fish.stream().filter(each -> !each.isMade()).count();
    }

    private boolean isAlone() {
        Overlay overlay = parts().overlay();
        return overlay.self().is(overlay.neighbours().right());
    }

    private static @Nullable String nameOf(@Nullable Contact tank) {
        return tank == null ? null : tank.name();
    }

    private Parts parts() {
        return Objects.requireNonNull(parts, "the aquarium has not been started");
    }
}
