package org.sinew.platform.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.util.tracker.ServiceTracker;
import org.sinew.api.Catalogue;
import org.sinew.api.Describe;

/** Follows every service that carries {@link Describe}, whichever interface it has, as bundles come and go. */
@Component
public final class RegistryCatalogue implements Catalogue {
    private final ServiceTracker<Object, Object> tracker;

    @Activate
    public RegistryCatalogue(BundleContext context) throws InvalidSyntaxException {
        tracker = new ServiceTracker<>(context, context.createFilter("(" + Describe.PREFIX_ + "id=*)"), null) {
            @Override
            public @Nullable Object addingService(ServiceReference<Object> reference) {
                Object component = super.addingService(reference);
                if (component != null && !isDescribed(component)) {
                    removedService(reference, component);
                    return null;
                }
                return component;
            }
        };
        tracker.open();
    }

    /** Every search reads every description, so one that cannot be read must never be listed. */
    private static boolean isDescribed(Object component) {
        try {
            Describe about = component.getClass().getAnnotation(Describe.class);
            return about != null && !about.id().isEmpty();
        } catch (RuntimeException | LinkageError e) {
            return false;
        }
    }

    @Deactivate
    void close() {
        tracker.close();
    }

    /** The highest service ranking comes first, so a plug-in can stand in for a built-in component. */
    @Override
    public List<Object> components() {
        return List.copyOf(tracker.getTracked().values());
    }
}
