package org.sinew.features.internal.spectral;

import java.util.List;
import java.util.stream.IntStream;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.data.Schema;
import org.sinew.api.feature.Extraction;
import org.sinew.api.feature.Spectrum;
import org.sinew.features.internal.Extractions;

/** Frequency bands that follow each other. Each includes its lower edge, and the last its upper edge too. */
final class Bands {
    static final String HELP = "The edges of the bands, rising.";
    static final String DEFAULT = "0,1,3,5,8,12";

    /** Keeps a bin that lies on an edge in the same band, whichever way its frequency was rounded. */
    private static final double TOLERANCE = 1e-6;

    private final double[] edges;

    Bands(List<Double> edgesHz) {
        edges = edgesHz.stream().mapToDouble(edge -> edge).toArray();
    }

    static void check(List<Double> edgesHz) {
        boolean rising = IntStream.range(1, edgesHz.size()).allMatch(e -> edgesHz.get(e) > edgesHz.get(e - 1));
        if (edgesHz.size() < 2 || !rising || !edgesHz.stream().allMatch(edge -> edge >= 0 && Double.isFinite(edge))) {
            throw new BadInputException("'edges' needs two or more rising frequencies in Hz, such as " + DEFAULT);
        }
    }

    /** Each band's power for each channel, divided by the total power if {@code relative}. */
    Extraction plan(String feature, boolean relative, Schema.Signal signal, Context context) {
        List<String> names = IntStream.range(1, edges.length)
                .mapToObj(
                        e -> feature + "-" + Extractions.spell(edges[e - 1]) + "-" + Extractions.spell(edges[e]) + "hz")
                .toList();
        for (int b = 0; b < names.size(); b++) {
            if (edges[b] > signal.rateHz() / 2) {
                context.warn(names.get(b) + " and any higher band lie above half the sensor's rate, and will be 0");
                break;
            }
        }
        return Extractions.perChannel(signal, names, (samples, values, offset) -> {
            Spectrum spectrum = samples.spectrum();
            sum(spectrum, relative && spectrum.totalPower() > 0 ? spectrum.totalPower() : 1, values, offset);
        });
    }

    private void sum(Spectrum spectrum, double divisor, double[] values, int offset) {
        int bin = 0;
        while (bin < spectrum.size() && spectrum.frequencyHz(bin) < edges[0] * (1 - TOLERANCE)) {
            bin++;
        }
        for (int e = 1; e < edges.length; e++) {
            double limit = edges[e] * (e == edges.length - 1 ? 1 + TOLERANCE : 1 - TOLERANCE);
            double power = 0;
            for (; bin < spectrum.size() && spectrum.frequencyHz(bin) < limit; bin++) {
                power += spectrum.power(bin);
            }
            values[offset + e - 1] = power / divisor;
        }
    }
}
