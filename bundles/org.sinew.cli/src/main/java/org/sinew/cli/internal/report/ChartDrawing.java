package org.sinew.cli.internal.report;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.engine.Report;

/** One chart as inline SVG. Curves differ in colour, marker and dashes, so that they can be told apart in grey too. */
final class ChartDrawing {
    private static final double LEFT = 56;
    private static final double RIGHT = 446;
    private static final double TOP = 12;
    private static final double BOTTOM = 252;
    private static final List<String> COLOURS = List.of(
            "#7a828c", "#e69f00", "#0072b2", "#009e73", "#cc79a7", "#56b4e9", "#8c6d31", "#6a3d9a", "#d62f1f",
            "#222222");
    private static final List<String> MARKERS = List.of(
            "m-3.4 0a3.4 3.4 0 1 0 6.8 0a3.4 3.4 0 1 0-6.8 0",
            "m-3-3h6v6h-6z",
            "m0-4.2l4 7h-8z",
            "m0-4.2l4.2 4.2l-4.2 4.2l-4.2-4.2z");
    private static final List<String> DASHES = List.of("6 3", "2 3", "none");

    private final Markup out;
    private final Report.Chart chart;
    private final List<String> names;
    private final boolean bars;
    private final double halfBar;
    private final Axis across;
    private final Axis up;

    /** A curve's look follows from its place among the {@code names}. */
    ChartDrawing(Markup out, Report.Chart chart, List<String> names) {
        this.out = out;
        this.chart = chart;
        this.names = names;
        List<Double> places = chart.curves().stream()
                .flatMap(curve -> curve.x().stream())
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toList();
        bars = chart.form() == Report.Form.BARS;
        halfBar = bars
                ? IntStream.range(1, places.size())
                                .mapToDouble(i -> places.get(i) - places.get(i - 1))
                                .min()
                                .orElse(1)
                        / 2
                : 0;
        across = Axis.over(
                chart.x().style(),
                places.stream()
                        .flatMap(x -> Stream.of(x - halfBar, x + halfBar))
                        .toList());
        up = Axis.over(
                chart.y().style(),
                Stream.concat(
                                chart.curves().stream().flatMap(curve -> curve.y().stream()),
                                bars ? Stream.of(0.0) : Stream.empty())
                        .toList());
    }

    void draw() {
        out.add("<figure><figcaption>{}</figcaption>\n", chart.title());
        out.add("<svg class=\"plot\" viewBox=\"-10 0 482 298\" role=\"img\" aria-label=\"{}\">\n", chart.title());
        axes();
        chart.curves().forEach(this::curve);
        out.add("</svg>\n<ul class=\"legend\">\n");
        for (Report.Curve curve : chart.curves()) {
            out.add("<li><svg width=\"30\" height=\"12\" aria-hidden=\"true\">");
            if (bars) {
                out.add("<path d=\"M18 0h12v12h-12z\" fill=\"{}\"/>", pick(COLOURS, curve));
            } else {
                line(curve, "0,6 30,6");
                marker(curve, 15, 6, curve.name());
            }
            out.add("</svg>{}</li>\n", curve.name());
        }
        out.add("</ul></figure>\n");
    }

    private void axes() {
        for (double tick : up.ticks()) {
            out.add("<path class=\"grid\" d=\"M{} {}H{}\"/>", LEFT, y(tick), RIGHT);
            out.add("<text x=\"{}\" y=\"{}\" text-anchor=\"end\">{}</text>\n", LEFT - 8, y(tick) + 4, up.label(tick));
        }
        for (double tick : across.ticks()) {
            out.add("<path class=\"axis\" d=\"M{} {}v5\"/>", x(tick), BOTTOM);
            out.add(
                    "<text x=\"{}\" y=\"{}\" text-anchor=\"middle\">{}</text>\n",
                    x(tick),
                    BOTTOM + 19,
                    across.label(tick));
        }
        out.add("<path class=\"axis\" d=\"M{} {}V{}H{}\"/>\n", LEFT, TOP, BOTTOM, RIGHT);
        out.add(
                "<text x=\"{}\" y=\"{}\" text-anchor=\"middle\">{}</text>\n",
                (LEFT + RIGHT) / 2,
                BOTTOM + 39,
                chart.x().name());
        out.add(
                "<text transform=\"translate(3 {}) rotate(-90)\" text-anchor=\"middle\">{}</text>\n",
                (TOP + BOTTOM) / 2,
                chart.y().name());
    }

    private void curve(Report.Curve curve) {
        List<Integer> known = IntStream.range(0, curve.x().size())
                .filter(i -> Double.isFinite(curve.x().get(i))
                        && Double.isFinite(curve.y().get(i)))
                .boxed()
                .toList();
        if (bars) {
            known.forEach(i -> bar(curve, curve.x().get(i), curve.y().get(i)));
            return;
        }
        Markup points = new Markup();
        known.forEach(i -> points.add("{},{} ", x(curve.x().get(i)), y(curve.y().get(i))));
        line(curve, points.toString().strip());
        for (int i : known) {
            double value = curve.y().get(i);
            marker(
                    curve,
                    x(curve.x().get(i)),
                    y(value),
                    curve.name() + ": " + ReportText.figure(value, chart.y().style()));
        }
        out.add("\n");
    }

    private void bar(Report.Curve curve, double place, double value) {
        out.add(
                "<path d=\"M{} {}V{}H{}V{}z\" fill=\"{}\"><title>{}: {}</title></path>\n",
                x(place - 0.9 * halfBar),
                y(0),
                y(value),
                x(place + 0.9 * halfBar),
                y(0),
                pick(COLOURS, curve),
                curve.name(),
                ReportText.figure(value, chart.y().style()));
    }

    private void line(Report.Curve curve, String points) {
        out.add(
                "<polyline points=\"{}\" stroke=\"{}\" stroke-dasharray=\"{}\"/>",
                points,
                pick(COLOURS, curve),
                pick(DASHES, curve));
    }

    private void marker(Report.Curve curve, double x, double y, String hint) {
        out.add(
                "<path d=\"M{} {}{}\" fill=\"{}\"><title>{}</title></path>",
                x,
                y,
                pick(MARKERS, curve),
                pick(COLOURS, curve),
                hint);
    }

    private String pick(List<String> looks, Report.Curve curve) {
        return looks.get(names.indexOf(curve.name()) % looks.size());
    }

    private double x(double value) {
        return LEFT + across.share(value) * (RIGHT - LEFT);
    }

    private double y(double value) {
        return BOTTOM - up.share(value) * (BOTTOM - TOP);
    }
}
