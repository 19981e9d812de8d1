package org.aqualife.app.window.ring;

import static org.aqualife.app.window.ring.Symbols.INK;
import static org.aqualife.app.window.ring.Symbols.MUTED;

import java.util.List;
import java.util.regex.Pattern;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import org.aqualife.app.window.ring.Chart.Point;
import org.aqualife.app.window.ring.Chart.Spot;
import org.aqualife.app.window.shell.DisplayNames;
import org.aqualife.app.window.shell.TextBundle;

/** Writes the tanks' names round the chart, each cut to the room that it has. */
record Labels(GraphicsContext g, Chart chart, double em) {
    private static final TextBundle TEXTS = new TextBundle(Labels.class);
    private static final Pattern LAST_CHARACTER = Pattern.compile("\\X…?$");

    void label(Spot spot, boolean favoured) {
        String name = DisplayNames.tidy(spot.member().name());
        double size = chart.isRoomy() ? em : 0.8 * em;
        g.setFont(Font.font(null, favoured ? FontWeight.BOLD : FontWeight.NORMAL, size));
        g.setFill(favoured || chart.isRoomy() ? INK : MUTED);
        if (chart.isRoomy()) {
            levelLabel(spot, name);
        } else {
            outwardLabel(spot, name);
        }
    }

    private void levelLabel(Spot spot, String name) {
        Point at = chart.at(spot.angle(), chart.reach(spot) + 1.35 * chart.dotRadius() + 0.6 * em);
        double across = -Math.sin(spot.angle());
        boolean centred = Math.abs(across) < 0.1;
        double y = at.y() + 1.15 * em * Math.cos(spot.angle());
        double room = centred
                ? 12 * em
                : chart.centre().x() - Math.abs(at.x() - chart.centre().x());
        g.setTextAlign(centred ? TextAlignment.CENTER : across < 0 ? TextAlignment.RIGHT : TextAlignment.LEFT);
        List<String> lines = inTwoLines(name, room);
        double spacing = 1.2 * em;
        y += (lines.size() - 1) * spacing / 2 * (1 + Math.cos(spot.angle()));
        for (int i = 0; i < lines.size(); i++) {
            g.fillText(lines.get(i), at.x(), y + (i + 0.5 - lines.size()) * spacing);
        }
        g.setFont(Font.font(0.88 * em));
        g.setFill(MUTED);
        g.fillText(TEXTS.get("fish", spot.member().fish()), at.x(), y + 0.6 * em);
    }

    private void outwardLabel(Spot spot, String name) {
        double start = chart.reach(spot) + chart.dotRadius() + 0.6 * em;
        Point at = chart.at(spot.angle(), start);
        boolean onLeft = spot.angle() < Math.PI;
        double rim = Math.min(
                chart.centre().x() / Math.abs(Math.sin(spot.angle())),
                chart.centre().y() / Math.abs(Math.cos(spot.angle())));
        g.save();
        g.translate(at.x(), at.y());
        g.rotate(Math.toDegrees(spot.angle()) + (onLeft ? -90 : 90));
        g.setTextAlign(onLeft ? TextAlignment.RIGHT : TextAlignment.LEFT);
        g.fillText(shortened(name, Math.min(10 * em, rim - start - 0.4 * em)), 0, 0);
        g.restore();
    }

    /** In one, if it fits or has no space to break at. */
    private List<String> inTwoLines(String name, double room) {
        int cut = name.length();
        while (cut > 0 && widthOf(name.substring(0, cut)) > room) {
            cut = name.lastIndexOf(' ', cut - 1);
        }
        return cut > 0 && cut < name.length()
                ? List.of(name.substring(0, cut), shortened(name.substring(cut + 1), room))
                : List.of(shortened(name, room));
    }

    private String shortened(String name, double room) {
        String shown = name;
        for (int cuts = 0; cuts <= DisplayNames.MAX_LENGTH && widthOf(shown) > room; cuts++) {
            shown = LAST_CHARACTER.matcher(shown).replaceFirst("…");
        }
        return shown;
    }

    private double widthOf(String text) {
        Text ruler = new Text(text);
        ruler.setFont(g.getFont());
        return ruler.getLayoutBounds().getWidth();
    }
}
