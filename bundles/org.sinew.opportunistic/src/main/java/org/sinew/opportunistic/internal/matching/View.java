package org.sinew.opportunistic.internal.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sinew.api.Part;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.Window;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.api.newcomer.Observation;
import org.sinew.opportunistic.internal.Describer;

/** The features of some sensors, side by side. Those of a sensor that did not deliver are NaN. */
final class View {
    private final Map<String, Describer> describers = new LinkedHashMap<>();
    private final List<String> names = new ArrayList<>();

    View(List<Part<FeatureExtractor>> extractors, List<Sensor> sensors) {
        for (Sensor sensor : sensors) {
            Describer describer = new Describer(extractors, sensor.signal());
            describers.put(sensor.name(), describer);
            describer.names().forEach(name -> names.add(sensor.name() + "_" + name));
        }
    }

    List<String> names() {
        return names;
    }

    boolean isWholeIn(Observation observation) {
        return observation.windows().keySet().containsAll(describers.keySet());
    }

    double[] of(Observation observation) {
        double[] row = new double[names.size()];
        Arrays.fill(row, Double.NaN);
        int at = 0;
        for (Map.Entry<String, Describer> sensor : describers.entrySet()) {
            Window window = observation.windows().get(sensor.getKey());
            int width = sensor.getValue().names().size();
            if (window != null) {
                System.arraycopy(sensor.getValue().of(window), 0, row, at, width);
            }
            at += width;
        }
        return row;
    }

    double[][] of(List<Observation> observations) {
        return observations.stream().map(this::of).toArray(double[][]::new);
    }
}
