package org.aqualife.app.window.ring;

import static org.aqualife.app.window.ring.Symbols.INK;
import static org.aqualife.app.window.ring.Symbols.MUTED;
import static org.aqualife.app.window.ring.Symbols.PAPER;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.ArcType;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.TextAlignment;
import org.aqualife.app.window.ring.Chart.Point;
import org.aqualife.app.window.ring.Chart.Spot;
import org.aqualife.aquarium.wall.Member;
import org.aqualife.overlay.PeerId;

/** Draws one picture of the ring. */
record ChartPainter(GraphicsContext g, Chart chart, RingModel model, double em) {
    private static final double MIN_NUMBERED_DOT = 7.5;

    void paint() {
        g.setTextBaseline(VPos.CENTER);
        g.setLineCap(StrokeLineCap.ROUND);
        arc(0, 2 * Math.PI, MUTED.deriveColor(0, 1, 1, 0.45), 1.5);
        chains();
        if (!chart.isRoomy()) {
            fishBars();
        }
        model.self().flatMap(self -> chart.spot(self.id())).ifPresent(this::secondaries);
        for (int i = 0; i < chart.spots().size(); i++) {
            branch(i);
        }
        chart.spots().forEach(this::tank);
        chart.spots().forEach(this::gaps);
        model.selected().ifPresent(member -> halo(member, Symbols.SECONDARY));
        model.self().ifPresent(member -> halo(member, INK));
        Set<PeerId> favoured = Stream.concat(model.self().stream(), model.selected().stream())
                .map(Member::id)
                .collect(Collectors.toSet());
        Labels labels = new Labels(g, chart, em);
        chart.labelled(favoured)
                .forEach(spot ->
                        labels.label(spot, favoured.contains(spot.member().id())));
    }

    /** A tank on its way to another place. */
    void drag(Spot dragged, Spot landing, Point pointer) {
        Color colour = Symbols.ofChain(dragged.chain());
        Symbols.line(g, pointer, chart.at(landing), colour, 1.5);
        Symbols.halo(g, chart.at(landing), 1.4 * chart.dotRadius() + 3, colour);
        Symbols.tank(g, pointer, em, colour, false, false);
        number(landing.position(), pointer, em, PAPER);
    }

    private void chains() {
        List<Spot> spots = chart.spots();
        double overhang = Math.min(0.3 * chart.step(), 2.5 * em / chart.radius());
        for (int last = 0; last < spots.size(); last++) {
            Spot end = spots.get(last);
            if (last + 1 == spots.size() || spots.get(last + 1).position() == 1) {
                double from = spots.get(last + 1 - end.position()).angle();
                Color band = PAPER.interpolate(Symbols.ofChain(end.chain()), 0.42);
                arc(
                        from - overhang,
                        end.angle() + overhang,
                        band,
                        chart.isRoomy() ? 0.8 * em : 2 * chart.dotRadius() + 4);
            }
        }
    }

    private void fishBars() {
        int most = chart.spots().stream()
                .mapToInt(spot -> spot.member().fish())
                .max()
                .orElse(0);
        double foot = chart.radius() - chart.dotRadius() - 0.5 * em;
        g.setLineCap(StrokeLineCap.BUTT);
        for (Spot spot : chart.spots()) {
            double length = 0.2 * chart.radius() * Math.max(0, spot.member().fish()) / Math.max(20, most);
            Color colour = PAPER.interpolate(Symbols.ofChain(spot.chain()), 0.55);
            Symbols.line(
                    g, chart.at(spot.angle(), foot), chart.at(spot.angle(), foot - length), colour, chart.dotRadius());
        }
        g.setLineCap(StrokeLineCap.ROUND);
    }

    private void secondaries(Spot self) {
        for (PeerId id : model.secondaries()) {
            chart.spot(id)
                    .filter(other -> !other.equals(self))
                    .ifPresent(other -> Symbols.secondary(g, chart.at(self), chart.centre(), chart.at(other)));
        }
    }

    private void branch(int index) {
        Spot spot = chart.spots().get(index);
        Member member = spot.member();
        if (member.onBranch()) {
            Spot towardsRoot = chart.spots().get((index + 1) % chart.spots().size());
            Symbols.line(g, chart.at(spot), chart.at(towardsRoot), Symbols.ofChain(spot.chain()), 2);
        }
    }

    private void gaps(Spot spot) {
        Member member = spot.member();
        if (!model.recent().isUnheard(member)) {
            if (member.right() == null) {
                Symbols.gap(g, chart.at(spot.angle() + chart.step() / 2, chart.radius()), 0.4 * em);
            }
            if (member.left() == null) {
                Symbols.gap(g, chart.at(spot.angle() - chart.step() / 2, chart.radius()), 0.4 * em);
            }
        }
    }

    private void tank(Spot spot) {
        boolean unheard = model.recent().isUnheard(spot.member());
        // Among a hundred dots, an edge peer must still be seen to be a diamond.
        double radius = Math.max(chart.dotRadius(), spot.edge() ? 0.36 * em : 0);
        Symbols.tank(g, chart.at(spot), radius, Symbols.ofChain(spot.chain()), spot.edge(), unheard);
        if (chart.dotRadius() >= MIN_NUMBERED_DOT) {
            number(spot.position(), chart.at(spot), chart.dotRadius(), unheard ? MUTED : PAPER);
        }
    }

    private void number(int number, Point at, double radius, Color colour) {
        g.setFont(Font.font(null, FontWeight.BOLD, 1.05 * radius));
        g.setTextAlign(TextAlignment.CENTER);
        g.setFill(colour);
        g.fillText(Integer.toString(number), at.x(), at.y(), 1.7 * radius);
    }

    private void halo(Member member, Color colour) {
        chart.spot(member.id())
                .ifPresent(spot ->
                        Symbols.halo(g, chart.at(spot), (spot.edge() ? 1.35 : 1) * chart.dotRadius() + 3, colour));
    }

    private void arc(double from, double to, Color colour, double width) {
        double radius = chart.radius();
        g.setStroke(colour);
        g.setLineWidth(width);
        g.strokeArc(
                chart.centre().x() - radius,
                chart.centre().y() - radius,
                2 * radius,
                2 * radius,
                -90 - Math.toDegrees(from),
                -Math.toDegrees(to - from),
                ArcType.OPEN);
    }
}
