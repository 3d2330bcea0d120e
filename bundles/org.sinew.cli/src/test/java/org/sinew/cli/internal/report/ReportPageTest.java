package org.sinew.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sinew.engine.Report;

class ReportPageTest {
    private static String page(String text, List<Double> x, List<Double> y) {
        Report.Measure share = new Report.Measure(text, Report.Style.FRACTION);
        Report.Table table = new Report.Table(
                List.of(text), List.of(share), List.of(new Report.Row(List.of(text), List.of(Double.NaN))));
        Report.Chart chart = new Report.Chart(
                text, new Report.Measure(text, Report.Style.COUNT), share, List.of(new Report.Curve(text, x, y)));
        Report report = new Report(
                text, List.of(text), List.of(new Report.Section(text, text, List.of(table), List.of(chart))));
        return ReportPage.html(report, new Origin(text, text, 7, List.of("experiment", text)));
    }

    @Test
    void usersTextStaysText() {
        assertThat(page("<b>\"{}&", List.of(1.0), List.of(1.0)))
                .contains("&lt;b&gt;&quot;{}&amp;")
                .doesNotContain("<b>", "\"{}", "NaN");
    }

    @Test
    void pointsSpanThePlotAndUnknownOnesAreLeftOut() {
        // The plot runs from 56 to 446 across, and from 252 up to 12.
        assertThat(page("a", List.of(0.0, 1.0, 2.0, 4.0), List.of(1.0, Double.NaN, 0.5, 0.0)))
                .contains("points=\"56.00,12.00 251.00,132.00 446.00,252.00\"");
    }

    @Test
    void barsStandOnZeroAndFitThePlot() {
        Report.Measure count = new Report.Measure("n", Report.Style.COUNT);
        Report.Chart chart = new Report.Chart(
                "",
                count,
                count,
                List.of(new Report.Curve("a", List.of(1.0, 3.0), List.of(2.0, 4.0))),
                Report.Form.BARS);
        Markup out = new Markup();
        new ChartDrawing(out, chart, List.of("a")).draw();

        // Both axes run from 0 to 4, and the first bar from 0.1 to 1.9.
        assertThat(out.toString())
                .contains("M65.75 252.00V132.00H241.25V252.00z")
                .doesNotContain("polyline");
    }

    @Test
    void ticksAreRoundNumbersAroundTheValues() {
        assertThat(Axis.over(Report.Style.NUMBER, List.of(-3.0, 21.0)).ticks())
                .containsExactly(-5, 0, 5, 10, 15, 20, 25);
    }

    @Test
    void theCommandIsQuotedForAShell() {
        assertThat(new Origin("", "", 1, List.of("--seed=2", "sim:?a&b", "Jo's")).command())
                .isEqualTo("sinew --seed=2 'sim:?a&b' 'Jo'\\''s'");
    }
}
