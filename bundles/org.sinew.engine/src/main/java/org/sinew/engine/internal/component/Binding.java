package org.sinew.engine.internal.component;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Part;
import org.sinew.engine.internal.work.Job;
import org.sinew.engine.internal.work.Workers;

/** Turns settings into the parameters of a component and of its parts, and so makes their contexts. */
public final class Binding {
    private final Job job;
    private final Map<String, Given> settings;
    private final Site site;
    private final Map<String, Given> effective = new LinkedHashMap<>();
    private final List<Object> components = new ArrayList<>();
    private final Context context;

    /**
     * Where a component is used.
     *
     * @param label begins its warnings
     */
    public record Site(String label, long seed, DoubleConsumer progress) {}

    /** Binds the settings, and throws {@link BadInputException} if one is wrong or unknown. */
    public Binding(Job job, Object component, Map<String, Given> settings, Site site) {
        this.job = job;
        this.settings = settings;
        this.site = site;
        context = bind(component, "");
        for (String name : settings.keySet()) {
            if (!effective.containsKey(name)) {
                String known = effective.isEmpty() ? "it takes none" : "it takes " + Names.list(effective.keySet());
                throw new BadInputException(Components.describe(component).id() + " has no parameter '" + name + "'; "
                        + Names.advice(name, effective.keySet(), known));
            }
        }
    }

    /** The names of a component's own parameters. */
    public static List<String> names(Object component) {
        return Declaration.all(Components.describe(component).parameters()).stream()
                .map(Declaration::name)
                .toList();
    }

    public Context context() {
        return context;
    }

    /** The component and its parts. */
    public List<Object> components() {
        return components;
    }

    /** Every parameter's value, defaults included. */
    public Map<String, Given> effective() {
        return effective;
    }

    private Context bind(Object component, String prefix) {
        components.add(component);
        Class<? extends Record> type = Components.describe(component).parameters();
        Object[] values = Declaration.all(type).stream()
                .map(declared -> value(declared, prefix))
                .toArray();
        try {
            Constructor<? extends Record> constructor =
                    type.getDeclaredConstructor(Stream.of(type.getRecordComponents())
                            .map(RecordComponent::getType)
                            .toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return new Bound(job, site, constructor.newInstance(values));
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof BadInputException refusal) {
                throw refusal;
            }
            throw new IllegalStateException("cannot make " + type.getName() + ": " + e.getCause(), e);
        }
    }

    private Object value(Declaration declared, String prefix) {
        String name = prefix + declared.name();
        Given given = settings.getOrDefault(name, Given.text(declared.declared().byDefault()));
        List<String> items = declared.list() ? given.split() : given.items();
        effective.put(name, new Given(items, declared.list()));
        if (!declared.list() && items.size() != 1) {
            throw new BadInputException("parameter '" + name + "' takes one value, not a list");
        }
        List<Object> values = items.stream()
                .map(item -> declared.part() ? part(declared, item, prefix) : parse(declared, item, name))
                .toList();
        return declared.list() ? values : values.get(0);
    }

    private static Object parse(Declaration declared, String text, String name) {
        try {
            return declared.parse(text);
        } catch (BadInputException e) {
            throw new BadInputException("parameter '" + name + "': " + e.getMessage(), e);
        }
    }

    private Object part(Declaration declared, String text, String prefix) {
        Map<String, ?> installed = job.components().of(declared.item());
        String id = text.strip().toLowerCase(Locale.ROOT);
        Object component = installed.get(id);
        if (component == null) {
            throw new BadInputException("parameter '" + prefix + declared.name() + "': there is no "
                    + Kind.wordFor(declared.item()) + " '" + text + "'; "
                    + Names.advice(id, installed.keySet(), "'sinew components' lists them"));
        }
        if (prefix.chars().filter(c -> c == '.').count() >= 8) {
            throw new BadInputException(
                    "parameter '" + prefix + declared.name() + "': parts are nested more than 8 deep");
        }
        return new Part<>(component, bind(component, prefix + id + "."));
    }

    private record Bound(Job job, Site site, Record values) implements Context {
        @Override
        public <P extends Record> P parameters(Class<P> type) {
            return type.cast(values);
        }

        @Override
        public long seed() {
            return site.seed();
        }

        @Override
        public void forEach(int count, IntConsumer task) {
            job.forEach(count, task);
        }

        @Override
        public void progress(double fraction) {
            Workers.checkCancelled();
            site.progress().accept(fraction);
        }

        @Override
        public void warn(String message) {
            job.warn(site.label().isEmpty() ? message : site.label() + ": " + message);
        }
    }
}
