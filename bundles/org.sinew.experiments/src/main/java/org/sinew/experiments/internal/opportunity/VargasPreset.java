package org.sinew.experiments.internal.opportunity;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Describe;
import org.sinew.api.Preset;

/** Vargas 2018, section 5.1. */
@Component
@Describe(
        id = "vargas",
        name = "Vargas's chain with selection",
        help =
                "As forest, but on windows of 0.5 s with 66% overlap, and with the features cut to a fifth by recursive elimination.")
public final class VargasPreset implements Preset {
    @Override
    public InputStream open() {
        return requireNonNull(VargasPreset.class.getResourceAsStream("/presets/vargas.chain"));
    }
}
