package org.sinew.platform.internal.dropins;

import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.sinew.api.Catalogue;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;

/** Finds out whether the components of a started bundle can be used. Declarative Services itself only logs that. */
final class ComponentCheck {
    private static final String ID = Describe.PREFIX_ + "id";

    private final BundleContext context;
    private final ServiceComponentRuntime runtime;

    ComponentCheck(BundleContext context, ServiceComponentRuntime runtime) {
        this.context = context;
        this.runtime = runtime;
    }

    /** The first fault; empty if there is none. */
    String fault(Bundle bundle) {
        if (bundle.getState() != Bundle.ACTIVE) {
            return "";
        }
        Collection<ComponentDescriptionDTO> declared = runtime.getComponentDescriptionDTOs(bundle);
        if (declared.isEmpty()) {
            return withoutComponents(bundle);
        }
        for (ComponentDescriptionDTO component : declared) {
            String fault = fault(bundle, component);
            if (!fault.isEmpty()) {
                return "its component " + component.implementationClass + " " + fault;
            }
        }
        return "";
    }

    private static String withoutComponents(Bundle bundle) {
        if (has(bundle, Jar.COMPONENTS)) {
            return "the descriptions of its components are missing or cannot be read; build it again with bnd";
        }
        boolean useful = has(bundle, Constants.BUNDLE_ACTIVATOR)
                || has(bundle, Constants.EXPORT_PACKAGE)
                || has(bundle, Constants.PROVIDE_CAPABILITY);
        return useful ? "" : "it has no components and exports nothing; mark its classes with @Component and @Describe";
    }

    private static boolean has(Bundle bundle, String header) {
        return bundle.getHeaders("").get(header) != null;
    }

    private String fault(Bundle bundle, ComponentDescriptionDTO component) {
        if (!component.properties.containsKey(ID)) {
            boolean extension = Stream.of(component.serviceInterfaces)
                    .anyMatch(type -> type.startsWith("org.sinew.api.") && !type.equals(Catalogue.class.getName()));
            return extension
                    ? "has no id; mark it with @Describe"
                    : failure(component).orElse("");
        }
        for (ServiceReference<?> service : Stream.ofNullable(bundle.getRegisteredServices())
                .flatMap(Stream::of)
                .toList()) {
            if (component.name.equals(service.getProperty("component.name"))) {
                return faultInUse(bundle, service, component);
            }
        }
        for (ComponentConfigurationDTO state : runtime.getComponentConfigurationDTOs(component)) {
            if (state.unsatisfiedReferences.length > 0) {
                String needed = Stream.of(component.references)
                        .filter(reference -> reference.name.equals(state.unsatisfiedReferences[0].name))
                        .map(reference -> reference.interfaceName)
                        .collect(Collectors.joining());
                return "needs the service " + needed + "; add the plug-in that offers it to the folder";
            }
        }
        return failure(component)
                .orElse(
                        component.serviceInterfaces.length == 0
                                ? "is not a service; name its extension point after 'implements', or in @Component(service = ...)"
                                : "");
    }

    private String faultInUse(Bundle bundle, ServiceReference<?> service, ComponentDescriptionDTO component) {
        try {
            // Declarative Services keeps no reason when the class itself does not load.
            bundle.loadClass(component.implementationClass);
            Object instance = context.getService(service);
            if (instance == null) {
                return failure(component)
                        .orElse(
                                "cannot be made; check that it is a public class with a public constructor without arguments");
            }
            Describe about = instance.getClass().getAnnotation(Describe.class);
            if (about == null) {
                return "lacks Sinew's @Describe; if the jar holds its own copy of Sinew's API, leave that out";
            }
            for (RecordComponent parameter : about.parameters().getRecordComponents()) {
                if (!parameter.isAnnotationPresent(Parameter.class)) {
                    return "has an undeclared parameter '" + parameter.getName() + "'; mark it with @Parameter";
                }
            }
            return rival(service)
                    .map(rival -> "has the id '" + about.id() + "', which " + Origin.of(rival)
                            + " already uses; choose another, or give it a higher service.ranking to stand in")
                    .orElse("");
        } catch (ClassNotFoundException | RuntimeException | LinkageError e) {
            return "cannot be made: " + Faults.explain(Faults.root(e));
        } finally {
            context.ungetService(service);
        }
    }

    private Optional<String> failure(ComponentDescriptionDTO component) {
        return runtime.getComponentConfigurationDTOs(component).stream()
                .filter(state -> state.failure != null)
                .map(state -> "cannot be made: " + Faults.explain(Faults.root(state.failure)))
                .findFirst();
    }

    /**
     * The bundle whose component would always be chosen instead. A higher ranking means to stand in, and is no fault.
     */
    private Optional<Bundle> rival(ServiceReference<?> service) {
        Object id = service.getProperty(ID);
        return Stream.of(context.getBundles())
                .flatMap(bundle ->
                        Stream.ofNullable(bundle.getRegisteredServices()).flatMap(Stream::of))
                .filter(other -> id.equals(other.getProperty(ID))
                        && other.compareTo(service) > 0
                        && ranking(other).equals(ranking(service)))
                .filter(other -> !Collections.disjoint(types(other), types(service)))
                .flatMap(other -> Stream.ofNullable(other.getBundle()))
                .findFirst();
    }

    private static Object ranking(ServiceReference<?> service) {
        return Objects.requireNonNullElse(service.getProperty(Constants.SERVICE_RANKING), 0);
    }

    private static List<String> types(ServiceReference<?> service) {
        return List.of((String[]) service.getProperty(Constants.OBJECTCLASS));
    }
}
