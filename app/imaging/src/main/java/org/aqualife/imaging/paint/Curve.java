package org.aqualife.imaging.paint;

import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A smooth line through points, followed by a parameter from 0 to 1. A point given twice makes a corner. */
public final class Curve {
    private static final int STEPS_PER_SPAN = 10;

    private final double[] coordinates;

    private Curve(double[] coordinates) {
        this.coordinates = coordinates;
    }

    /** Through (x, y) pairs. */
    public static Curve through(double... coordinates) {
        return new Curve(coordinates.clone());
    }

    /** Through pairs written as {@code "x,y x,y"}. */
    public static Curve through(String points) {
        return new Curve(Arrays.stream(points.strip().split("[\\s,]+", -1))
                .mapToDouble(Double::parseDouble)
                .toArray());
    }

    public double x(double along) {
        return at(along, 0);
    }

    public double y(double along) {
        return at(along, 1);
    }

    /** The height of a curve that runs from left to right; beyond its ends, the height of the nearer end. */
    public double yAtX(double x) {
        double low = 0;
        double high = 1;
        for (int i = 0; i < 16; i++) {
            double middle = (low + high) / 2;
            if (x(middle) < x) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return y(low);
    }

    public Path2D path() {
        Path2D path = new Path2D.Double();
        path.moveTo(x(0), y(0));
        for (int i = 1; i <= steps(); i++) {
            path.lineTo(x((double) i / steps()), y((double) i / steps()));
        }
        return path;
    }

    /** The shape between this curve and another that runs the same way. */
    public Path2D closedBy(Curve other) {
        Path2D path = path();
        for (int i = other.steps(); i >= 0; i--) {
            path.lineTo(other.x((double) i / other.steps()), other.y((double) i / other.steps()));
        }
        path.closePath();
        return path;
    }

    /** A band along the curve, whose half-width is a function of the parameter. */
    public Path2D ribbon(DoubleUnaryOperator halfWidth) {
        Path2D path = new Path2D.Double();
        for (int i = 0; i <= 2 * steps(); i++) {
            double along = 1 - Math.abs(1 - (double) i / steps());
            double dx = x(along + 0.01) - x(along - 0.01);
            double dy = y(along + 0.01) - y(along - 0.01);
            double out = (i <= steps() ? 1 : -1) * halfWidth.applyAsDouble(along) / (Math.hypot(dx, dy) + 1e-9);
            if (i == 0) {
                path.moveTo(x(along) - dy * out, y(along) + dx * out);
            } else {
                path.lineTo(x(along) - dy * out, y(along) + dx * out);
            }
        }
        path.closePath();
        return path;
    }

    private int steps() {
        return coordinates.length / 2 * STEPS_PER_SPAN;
    }

    /** A Catmull-Rom spline. */
    private double at(double along, int axis) {
        int last = coordinates.length / 2 - 1;
        double position = Math.max(0, Math.min(1, along)) * last;
        int span = Math.min(last - 1, (int) position);
        double t = position - span;
        double a = coordinates[2 * Math.max(0, span - 1) + axis];
        double b = coordinates[2 * span + axis];
        double c = coordinates[2 * (span + 1) + axis];
        double d = coordinates[2 * Math.min(last, span + 2) + axis];
        return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
    }
}
