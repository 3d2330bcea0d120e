package org.sinew.fusion.internal.weighted;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Describe;
import org.sinew.api.Preset;

/** The setting of sections 3.4.2 and 3.4.3. */
@Component
@Describe(
        id = "hwc",
        name = "Hierarchical weighted classifier",
        help = "Acceleration only, FS3, 3-NN base classifiers, Baños's insertion-rejection weighting.")
public final class HwcPreset implements Preset {
    @Override
    public InputStream open() {
        return requireNonNull(HwcPreset.class.getResourceAsStream("/presets/hwc.chain"));
    }
}
