package org.aqualife.overlay.lab.report;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/** The sheet that a chart is drawn on. Charting libraries measure the system's fonts, so their bytes would differ between computers. */
final class Svg {
    static final int WIDTH = 760;
    static final String INK = "#222";
    static final String FAINT = "#e3e3e3";

    /** The colours of Okabe and Ito, which most colour-blind readers can tell apart. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#999999");

    /** A generous guess at the width of a letter. */
    static final double LETTER = 7;

    private static final int LEGEND_ROW = 20;

    private final StringBuilder body = new StringBuilder();
    private final String title;

    Svg(String title) {
        this.title = title;
        add("<text x='20' y='26' font-size='16' font-weight='bold'>%s</text>", escaped(title));
    }

    static String colour(int series) {
        return COLOURS.get(series % COLOURS.size());
    }

    void add(String format, Object... values) {
        body.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    void text(double x, double y, String anchor, String text) {
        add("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, escaped(text));
    }

    void line(double x1, double y1, double x2, double y2, String colour) {
        add("<path d='M%.1f %.1fL%.1f %.1f' stroke='%s'/>", x1, y1, x2, y2, colour);
    }

    /** Lays the names out in rows under the title, and returns where the rest may begin. */
    double legend(List<String> names, IntFunction<String> strokes) {
        double x = 20;
        double y = 50;
        for (int i = 0; i < names.size(); i++) {
            double width = 46 + LETTER * names.get(i).length();
            if (x + width > WIDTH && i > 0) {
                x = 20;
                y += LEGEND_ROW;
            }
            add("<path d='M%.1f %.1fh24' %s/>", x, y - 4, strokes.apply(i));
            text(x + 30, y, "start", names.get(i));
            x += width;
        }
        return y + LEGEND_ROW;
    }

    String finish(double height) {
        return String.format(Locale.ROOT, """
            <svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$.0f' viewBox='0 0 %1$d %2$.0f' font-family='sans-serif' font-size='12' fill='%3$s'>
            <title>%4$s</title>
            <rect width='100%%' height='100%%' fill='#fff'/>
            %5$s</svg>
            """, WIDTH, height, INK, escaped(title), body);
    }

    static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
