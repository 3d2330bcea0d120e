package org.sinew.spotting.internal;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Describe;
import org.sinew.api.Preset;

@Component
@Describe(
        id = "spotting",
        name = "Gesture spotting",
        help =
                "Merges all sensors, and searches the stretches between SWAB's cuts for whole gestures. It decides for frames of 0.25 s.")
public final class SpottingPreset implements Preset {
    @Override
    public InputStream open() {
        return requireNonNull(SpottingPreset.class.getResourceAsStream("/presets/spotting.chain"));
    }
}
