package org.sinew.engine.internal.stage;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Describe;
import org.sinew.api.Preset;

/** Vargas's chain (2018, chapter 4). */
@Component
@Describe(
        id = "forest",
        name = "Random forest",
        help = "Linear imputation, magnitudes, Vargas's ten features on 5 s windows, all sensors joined, 150 trees.")
public final class ForestPreset implements Preset {
    @Override
    public InputStream open() {
        return requireNonNull(ForestPreset.class.getResourceAsStream("/presets/forest.chain"));
    }
}
