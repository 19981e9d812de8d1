package org.aqualife.app.window.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import org.aqualife.app.window.scene.TankViewModel.Actor;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.fish.Look;
import org.aqualife.aquarium.handle.TankHandle;
import org.aqualife.aquarium.water.Pose;
import org.aqualife.imaging.fish.Figure;
import org.aqualife.imaging.fish.FigureLoader;
import org.aqualife.overlay.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * Shows all the fish of a frame, near ones over far ones. Every fish moves in every frame. If there is no time to pose
 * them all, they take turns, so a crowd costs some smoothness of the tails and no frames.
 */
final class FishLayer extends Group {
    private static final int MAX_FISH_WITH_SHADOWS = 30;
    /** In a wider picture than this, the height decides how large fish are. */
    private static final double WIDEST_ASPECT = 2;
    /** Fish move, so a click that misses by this many of the scene's pixels still counts. */
    private static final double FINGERTIP = 10;

    /** A growing fish is painted anew each time that it has grown by this share of its adult length. */
    private static final double GROWTH_STEP = 0.2;

    /** One fish of the layer. While it is painted for a larger size, it is shown at the old one. */
    private static final class Member {
        final FigureLoader loader;
        Actor actor;

        @Nullable
        FishView view;

        long posedAtNanos;

        Member(Actor actor, FigureLoader loader) {
            this.actor = actor;
            this.loader = loader;
        }
    }

    private final Executor painter;
    private final Function<Look, CompletableFuture<Optional<Bytes>>> pictures;
    private final long startNanos = System.nanoTime();
    private Map<FishId, Member> members = new HashMap<>();

    /**
     * A layer whose fish are painted on {@code painter}, and get their pictures from the tank that runs at the time.
     */
    FishLayer(Executor painter, Supplier<TankHandle> tank) {
        this.painter = painter;
        pictures = look -> tank.get().picture(look);
    }

    void show(List<Actor> actors, int width, int height, int haze, long posingNanos) {
        List<Member> present = new ArrayList<>(gather(actors).values());
        present.sort(Comparator.comparingLong(member -> member.posedAtNanos));
        long deadline = System.nanoTime() + posingNanos;
        double unit = unit(width, height);
        for (Member member : present) {
            boolean repainted = paint(member, unit);
            FishView view = member.view;
            if (view != null) {
                Actor actor = member.actor;
                Pose pose = actor.sighting().pose();
                double length = Math.min(actor.sighting().length() * unit, view.maxLength());
                var at = new Figure.Placing(
                        pose, (double) pose.x() * width, (double) pose.y() * height, length, actor.curl(), haze);
                long now = System.nanoTime();
                if (repainted || now - deadline < 0) {
                    view.pose(at);
                    member.posedAtNanos = now;
                }
                view.move(at, actor.opacity());
                view.castShadow(at, present.size() <= MAX_FISH_WITH_SHADOWS ? actor.opacity() : 0, height);
            }
        }
    }

    /** How long a fish of length 1 would be in a picture of this size. */
    static double unit(double width, double height) {
        return Math.min(width, WIDEST_ASPECT * height);
    }

    /** The fish under a point of the scene: the foremost one there, or else the nearest one within a fingertip. */
    Optional<Fish> fishAt(double sceneX, double sceneY) {
        Point2D point = sceneToLocal(sceneX, sceneY);
        int reach = (int) point.distance(sceneToLocal(sceneX + FINGERTIP, sceneY));
        ToDoubleFunction<Member> distance = member -> member.view == null
                ? Double.POSITIVE_INFINITY
                : member.view.distanceTo(point.getX(), point.getY(), reach);
        return members.values().stream()
                .filter(member -> Double.isFinite(distance.applyAsDouble(member)))
                .min(Comparator.comparingDouble(distance)
                        .thenComparingDouble(
                                member -> member.actor.sighting().pose().depth()))
                .map(member -> member.actor.sighting().fish());
    }

    private Map<FishId, Member> gather(List<Actor> actors) {
        Map<FishId, Member> present = new HashMap<>();
        for (Actor actor : actors) {
            Fish fish = actor.sighting().fish();
            Member member = members.get(fish.id());
            if (member != null && member.actor.sighting().fish().look().equals(fish.look())) {
                members.remove(fish.id());
                member.actor = actor;
            } else {
                member = new Member(
                        actor, new FigureLoader(fish.look(), () -> pictures.apply(fish.look()), painter, millis()));
            }
            present.put(fish.id(), member);
        }
        for (Member gone : members.values()) {
            hide(gone);
            gone.loader.cancel();
        }
        members = present;
        return present;
    }

    /** Orders a figure for a tank in which length 1 is {@code unit} pixels, and tells whether one has just come. */
    private boolean paint(Member member, double unit) {
        Fish fish = member.actor.sighting().fish();
        double growth = Math.ceil(fish.life().size() / GROWTH_STEP) * GROWTH_STEP;
        Optional<Figure> figure = member.loader.poll(fish.look().length() * growth * unit, millis());
        if (figure.isPresent()) {
            hide(member);
            FishView view = new FishView(fish, figure.get());
            getChildren().addAll(view.shadow(), view.body());
            member.view = view;
        }
        return figure.isPresent();
    }

    private long millis() {
        return (System.nanoTime() - startNanos) / 1_000_000;
    }

    private void hide(Member member) {
        if (member.view != null) {
            getChildren().removeAll(member.view.shadow(), member.view.body());
        }
    }
}
