package org.sinew.tests.plugin;

import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** An activator that refuses to start. */
public final class Sulky implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        throw new IllegalStateException("no licence key");
    }

    @Override
    public void stop(BundleContext context) {}
}
