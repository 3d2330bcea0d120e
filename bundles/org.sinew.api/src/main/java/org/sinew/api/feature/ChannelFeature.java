package org.sinew.api.feature;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.data.Schema;

/** The simplest extractor: one number for each channel, named after the channel and the component's id. */
@ConsumerType
public interface ChannelFeature extends FeatureExtractor {
    /** The feature of one channel, which has at least one value. */
    double of(Samples window);

    @Override
    default Extraction plan(Schema.Signal signal, Context context) {
        String id = requireNonNull(getClass().getAnnotation(Describe.class), "@Describe is missing")
                .id();
        List<String> names = signal.channels().stream()
                .map(channel -> channel.name() + "." + id)
                .toList();
        int channels = names.size();
        return new Extraction(names, (window, values, offset) -> {
            for (int c = 0; c < channels; c++) {
                Samples samples = window.channel(c);
                values[offset + c] = samples.size() == 0 ? Double.NaN : of(samples);
            }
        });
    }
}
