package org.sinew.robust.internal;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Describe;
import org.sinew.api.Preset;

/** Sinew's own chain. */
@Component
@Describe(
        id = "robust",
        name = "Robust",
        help =
                "The recommended chain: it carries on when sensors are lost, rotated, swapped or faulty, and says which.")
public final class RobustPreset implements Preset {
    @Override
    public InputStream open() {
        return requireNonNull(RobustPreset.class.getResourceAsStream("/presets/robust.chain"));
    }
}
