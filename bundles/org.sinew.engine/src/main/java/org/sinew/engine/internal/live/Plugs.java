package org.sinew.engine.internal.live;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.engine.internal.component.Binding;
import org.sinew.engine.internal.component.Kind;
import org.sinew.engine.internal.component.Names;
import org.sinew.engine.internal.work.Job;

/**
 * Looks drivers and sinks up afresh each time, and keeps none, so that a plug-in that is removed can be unloaded.
 *
 * @param jobs gives a job with the components installed at that moment
 */
public record Plugs(Supplier<Job> jobs) {
    /**
     * A component bound to an address's settings.
     *
     * @param uses the component and its parts, such as a decoder
     */
    record Plug<T>(T component, Context context, List<Object> uses) {}

    /** Empty if nothing has the address's scheme. */
    <T> Optional<Plug<T>> find(Class<T> type, Address address, String label) {
        Job job = jobs.get();
        return Optional.ofNullable(job.components().of(type).get(address.scheme()))
                .map(component -> {
                    try {
                        Binding binding = new Binding(
                                job,
                                component,
                                address.settings(),
                                new Binding.Site(label, job.seedFor(address.scheme()), done -> {}));
                        return new Plug<>(component, binding.context(), binding.components());
                    } catch (BadInputException e) {
                        throw new BadInputException(address.shown() + ": " + e.getMessage(), e);
                    }
                });
    }

    /** Why nothing was found. */
    String absence(Class<?> type, Address address) {
        Set<String> known = jobs.get().components().of(type).keySet();
        return "there is no " + Kind.wordFor(type) + " for " + address.scheme() + ":; "
                + Names.advice(address.scheme(), known, "there are " + String.join(", ", known));
    }
}
