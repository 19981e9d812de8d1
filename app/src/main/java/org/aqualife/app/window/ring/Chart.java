package org.aqualife.app.window.ring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.aqualife.aquarium.wall.Member;
import org.aqualife.aquarium.wall.Survey;
import org.aqualife.overlay.PeerId;

/**
 * Where each tank goes in a picture of the ring. Angles run clockwise from the bottom, so a chain reads from left to
 * right across the top. Lengths are in pixels; {@code em} is the height of the text.
 */
final class Chart {
    /** Up to this many tanks have level labels. More have labels that point outwards, which pack closer. */
    private static final int MAX_ROOMY = 12;

    private static final double TURN = 2 * Math.PI;

    record Point(double x, double y) {
        double distanceTo(double otherX, double otherY) {
            return Math.hypot(x - otherX, y - otherY);
        }
    }

    /** A tank's place. {@code chain} counts the subnets from 0, and {@code position} its chain's tanks from 1. */
    record Spot(Member member, int chain, int position, boolean edge, double angle) {}

    private final List<Spot> spots = new ArrayList<>();
    private final Point centre;
    private final double em;
    private final double radius;
    private final double step;

    Chart(Survey survey, double width, double height, double em) {
        this.em = em;
        List<Member> members = survey.members();
        long chains =
                members.stream().map(member -> member.key().subnet()).distinct().count();
        boolean few = members.size() <= MAX_ROOMY;
        double gap = few ? (chains == 1 ? 0 : 0.3) : 1;
        step = TURN / Math.max(1, members.size() + gap * chains);
        int chain = -1;
        for (Member member : members) {
            int position = survey.positionOf(member);
            chain += position == 1 ? 1 : 0;
            double angle = step * (spots.size() + 0.5 + gap * (chain + 0.5));
            spots.add(new Spot(member, chain, position, survey.isEdge(member), angle));
        }
        centre = new Point(width / 2, height / 2);
        double side = Math.min(width, height);
        double room = few ? Math.min(width / 2 - 8.5 * em, height / 2 - 5.5 * em) : side / 2 - 7.6 * em;
        radius = Math.max(side / 5, room);
    }

    List<Spot> spots() {
        return spots;
    }

    boolean isRoomy() {
        return spots.size() <= MAX_ROOMY;
    }

    Point centre() {
        return centre;
    }

    double radius() {
        return radius;
    }

    /** The angle from one tank to the next in a chain. */
    double step() {
        return step;
    }

    double dotRadius() {
        return Math.max(1.5, Math.min((isRoomy() ? 1.15 : 0.8) * em, 0.38 * step * radius));
    }

    /** A tank on a branch hangs outside the ring. */
    double reach(Spot spot) {
        return radius + (spot.member.onBranch() ? 1.4 * dotRadius() + 0.8 * em : 0);
    }

    Point at(Spot spot) {
        return at(spot.angle, reach(spot));
    }

    Point at(double angle, double distance) {
        return new Point(centre.x - distance * Math.sin(angle), centre.y + distance * Math.cos(angle));
    }

    Optional<Spot> spot(PeerId id) {
        return spots.stream().filter(spot -> spot.member.id().equals(id)).findFirst();
    }

    /** The tank that a pointer means: the nearest, within a finger's width. */
    Optional<Spot> near(double x, double y) {
        return spots.stream()
                .min(Comparator.comparingDouble(spot -> at(spot).distanceTo(x, y)))
                .filter(spot -> at(spot).distanceTo(x, y) < dotRadius() + 1.5 * em);
    }

    /** The place that a dragged tank takes if it is dropped here. It cannot leave its subnet's chain. */
    Spot landing(Spot dragged, double x, double y) {
        double angle = Math.atan2(centre.x - x, y - centre.y);
        return spots.stream()
                .filter(spot -> spot.chain == dragged.chain)
                .min(Comparator.comparingDouble(spot -> apart(spot.angle, angle)))
                .orElse(dragged);
    }

    /** As many tanks as have room for a label: the favoured ones first, then edge peers and branches, then the rest. */
    List<Spot> labelled(Set<PeerId> favoured) {
        double needed = isRoomy() ? 0 : 0.98 * em / (radius + dotRadius() + 0.6 * em);
        List<Spot> byRank = new ArrayList<>(spots);
        byRank.sort(Comparator.comparingInt(
                spot -> favoured.contains(spot.member.id()) ? 0 : spot.edge || spot.member.onBranch() ? 1 : 2));
        List<Spot> chosen = new ArrayList<>();
        for (Spot spot : byRank) {
            if (chosen.stream().allMatch(other -> apart(other.angle, spot.angle) >= needed)) {
                chosen.add(spot);
            }
        }
        return chosen;
    }

    private static double apart(double angle, double other) {
        return Math.abs(Math.IEEEremainder(angle - other, TURN));
    }
}
