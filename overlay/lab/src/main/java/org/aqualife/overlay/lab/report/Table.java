package org.aqualife.overlay.lab.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rows of text under column headings. It prints as Markdown, which reads well in a terminal too. */
public final class Table {
    private final String name;
    private final String title;
    private final List<List<String>> rows = new ArrayList<>();

    /** The name becomes that of a file. */
    public Table(String name, String title, String... columns) {
        this.name = name;
        this.title = title;
        rows.add(List.of(columns));
    }

    /** Fractions are written as by {@link #figure}. */
    public void add(Object... cells) {
        if (cells.length != rows.get(0).size()) {
            throw new IllegalArgumentException(cells.length + " cells for the columns " + rows.get(0));
        }
        rows.add(Arrays.stream(cells)
                .map(cell -> cell instanceof Double number ? figure(number) : cell.toString())
                .toList());
    }

    /** Three significant digits, but every digit before the point. */
    public static String figure(double number) {
        if (!Double.isFinite(number)) {
            return "-";
        }
        BigDecimal exact = BigDecimal.valueOf(number);
        return (Math.abs(number) >= 100 ? exact.setScale(0, RoundingMode.HALF_UP) : exact.round(new MathContext(3)))
                .stripTrailingZeros()
                .toPlainString();
    }

    public String name() {
        return name;
    }

    /** Without the headings. */
    public List<List<String>> rows() {
        return List.copyOf(rows.subList(1, rows.size()));
    }

    public String toCsv() {
        return rows.stream()
                .map(row -> row.stream().map(Table::quoted).collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
    }

    private static String quoted(String cell) {
        return cell.matches("[^,\"\r\n]*") ? cell : '"' + cell.replace("\"", "\"\"") + '"';
    }

    @Override
    public String toString() {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        List<List<String>> lines = new ArrayList<>(rows);
        lines.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
        StringBuilder text = new StringBuilder(title).append("\n\n");
        for (List<String> line : lines) {
            for (int column = 0; column < widths.length; column++) {
                String cell = line.get(column);
                text.append("| ").append(cell).append(" ".repeat(widths[column] - cell.length() + 1));
            }
            text.append("|\n");
        }
        return text.toString();
    }
}
