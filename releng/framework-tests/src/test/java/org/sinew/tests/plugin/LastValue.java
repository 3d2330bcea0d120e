package org.sinew.tests.plugin;

import org.sinew.api.Describe;
import org.sinew.api.feature.ChannelFeature;
import org.sinew.api.feature.Samples;

/** A third party's feature, which the tests pack into a bundle of its own. */
@Describe(id = "last-value", name = "Last value", help = "The window's last value.")
public final class LastValue implements ChannelFeature {
    @Override
    public double of(Samples window) {
        return window.value(window.size() - 1);
    }
}
