package org.sinew.experiments.internal.opportunity;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Describe;
import org.sinew.api.Preset;

@Component
@Describe(
        id = "gestures",
        name = "Gestures",
        help =
                "For short movements in continuous recordings: windows of 1 s with their neighbours, extra trees, and a correction for rare classes. It decides 2 s late.")
public final class GesturesPreset implements Preset {
    @Override
    public InputStream open() {
        return requireNonNull(GesturesPreset.class.getResourceAsStream("/presets/gestures.chain"));
    }
}
