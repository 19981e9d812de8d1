package org.aqualife.app.window;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.ToDoubleFunction;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import org.aqualife.app.window.TankViewModel.Actor;
import org.aqualife.app.window.fish.Figure;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.water.Pose;
import org.jspecify.annotations.Nullable;

/**
 * Shows all the fish of a frame, near ones over far ones. Every fish moves in every frame. If there is no time to pose
 * them all, they take turns, so a crowd costs some smoothness of the tails and no frames.
 */
final class ShoalView extends Group {
    private static final int MAX_FISH_WITH_SHADOWS = 30;
    /** In a wider picture than this, the height decides how large fish are. */
    private static final double WIDEST_ASPECT = 2;
    /** Fish move, so a click that misses by this many of the scene's pixels still counts. */
    private static final double FINGERTIP = 10;

    /** One fish's place in the shoal. While it is painted for a new size, it is shown at the old one. */
    private static final class Member {
        Actor actor;

        @Nullable
        FishView view;

        double unit;

        @Nullable
        CompletableFuture<Figure> painting;

        double paintingUnit;
        long posedAtNanos;

        Member(Actor actor) {
            this.actor = actor;
        }
    }

    private final Executor painter;
    private Map<FishId, Member> members = new HashMap<>();

    /** A shoal whose fish are painted on {@code painter}, at most one job for each at a time. */
    ShoalView(Executor painter) {
        this.painter = painter;
    }

    void show(List<Actor> actors, int width, int height, int haze, long posingNanos) {
        List<Member> present = new ArrayList<>(gather(actors).values());
        present.sort(Comparator.comparingLong(member -> member.posedAtNanos));
        long deadline = System.nanoTime() + posingNanos;
        for (Member member : present) {
            boolean repainted = paint(member, Math.min(width, WIDEST_ASPECT * height));
            FishView view = member.view;
            if (view != null) {
                Actor actor = member.actor;
                Pose pose = actor.sighting().pose();
                double length = actor.sighting().length() * member.unit;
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
                member = new Member(actor);
            }
            present.put(fish.id(), member);
        }
        for (Member gone : members.values()) {
            hide(gone);
            if (gone.painting != null) {
                gone.painting.cancel(false);
            }
        }
        members = present;
        return present;
    }

    /** Orders a figure for a tank in which length 1 is {@code unit} pixels, and tells whether one has just come. */
    private boolean paint(Member member, double unit) {
        Fish fish = member.actor.sighting().fish();
        if (member.painting == null && member.unit != unit) {
            member.paintingUnit = unit;
            member.painting = CompletableFuture.supplyAsync(
                    () -> new Figure(fish.look(), fish.look().length() * unit), painter);
        }
        if (member.painting == null || !member.painting.isDone()) {
            return false;
        }
        hide(member);
        FishView view = new FishView(fish, member.painting.join());
        getChildren().addAll(view.shadow(), view.body());
        member.view = view;
        member.unit = member.paintingUnit;
        member.painting = null;
        return true;
    }

    private void hide(Member member) {
        if (member.view != null) {
            getChildren().removeAll(member.view.shadow(), member.view.body());
        }
    }
}
