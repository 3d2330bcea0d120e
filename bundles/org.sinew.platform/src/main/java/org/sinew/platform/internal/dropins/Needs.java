package org.sinew.platform.internal.dropins;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.NativeNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;

/** Says in plain words what a bundle lacks. */
final class Needs {
    private static final int MOST_TOLD = 3;

    /** One bound of a range, as a filter has it: {@code (version>=1.0.0)} or {@code (!(version>=2.0.0))}. */
    private static final Pattern BOUND = Pattern.compile("(\\(!)?\\((?:bundle-)?version([<>])=([^)]+)\\)");

    private static final Pattern JAVA = Pattern.compile("\\(version>?=(\\d+)");

    private Needs() {}

    /** Empty if each requirement can be met, though not all of them together. */
    static Optional<String> unmet(Bundle bundle, BundleContext context, FrameworkWiring wiring) {
        Set<String> lacks = new LinkedHashSet<>();
        Set<String> stuck = new TreeSet<>();
        for (BundleRequirement need : bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
            if (!isMandatory(need)) {
                continue;
            }
            List<Bundle> providers = wiring.findProviders(need).stream()
                    .map(offer -> offer.getRevision().getBundle())
                    .toList();
            if (providers.isEmpty()
                    && need.getNamespace().equals(ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE)) {
                // Whatever else it lacks may be part of that Java.
                Matcher java = JAVA.matcher(filter(need));
                return Optional.of(
                        java.find() ? Faults.newerJava(Integer.parseInt(java.group(1))) : lack(need, context));
            } else if (providers.isEmpty()) {
                lacks.add(lack(need, context));
            } else if (providers.stream()
                    .allMatch(other -> other.getState() == Bundle.INSTALLED && !other.equals(bundle))) {
                stuck.add(Origin.of(providers.get(0)));
            }
        }
        if (!lacks.isEmpty()) {
            return Optional.of(lacks.stream().limit(MOST_TOLD).collect(Collectors.joining(". Also, "))
                    + (lacks.size() > MOST_TOLD ? ". It lacks " + (lacks.size() - MOST_TOLD) + " more" : ""));
        }
        return stuck.isEmpty()
                ? Optional.empty()
                : Optional.of("it needs " + String.join(" and ", stuck) + ", which cannot start; mend that first");
    }

    private static boolean isMandatory(BundleRequirement need) {
        Map<String, String> directives = need.getDirectives();
        return directives
                        .getOrDefault(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE, Namespace.RESOLUTION_MANDATORY)
                        .equals(Namespace.RESOLUTION_MANDATORY)
                && directives
                        .getOrDefault(Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE, Namespace.EFFECTIVE_RESOLVE)
                        .equals(Namespace.EFFECTIVE_RESOLVE);
    }

    private static String filter(BundleRequirement need) {
        return need.getDirectives().getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, "");
    }

    private static String lack(BundleRequirement need, BundleContext context) {
        String namespace = need.getNamespace();
        if (namespace.equals(NativeNamespace.NATIVE_NAMESPACE)) {
            return "it has no native code for " + System.getProperty("os.name") + " on " + System.getProperty("os.arch")
                    + "; get a build for this machine";
        }
        Matcher named = Pattern.compile("\\(" + Pattern.quote(namespace) + "=([^)]+)\\)")
                .matcher(filter(need));
        if (!named.find()) {
            return "it needs " + namespace + " " + filter(need)
                    + ", which nothing offers; add the bundle that does to the folder";
        }
        String name = named.group(1);
        String wanted = "it needs "
                + switch (namespace) {
                    case BundleRevision.PACKAGE_NAMESPACE -> "the package";
                    case BundleRevision.BUNDLE_NAMESPACE, BundleRevision.HOST_NAMESPACE -> "the bundle";
                    default -> "the " + namespace;
                }
                + " " + name + range(filter(need));
        List<String> installed = installed(namespace, name, context);
        boolean ours = name.startsWith("org.sinew.");
        if (installed.isEmpty()) {
            return wanted + ", which is not installed; "
                    + (ours && !name.contains(".internal")
                            ? "use the Sinew that it was built for, or add the plug-in that has it"
                            : ours
                                    ? "build it against Sinew's API alone"
                                    : "add the bundle that has it to the folder, or embed that in the plug-in");
        }
        return wanted + ", but " + String.join(" and ", installed) + "; "
                + (ours
                        ? "build the plug-in against this Sinew, or use the Sinew that it was built for"
                        : "add a fitting version to the folder");
    }

    private static String range(String filter) {
        List<String> bounds = new ArrayList<>();
        for (Matcher bound = BOUND.matcher(filter); bound.find(); ) {
            boolean negated = bound.group(1) != null;
            boolean atLeast = bound.group(2).equals(">");
            bounds.add((negated ? (atLeast ? "below " : "above ") : (atLeast ? "at least " : "at most "))
                    + bound.group(3));
        }
        return bounds.isEmpty() ? "" : " (" + String.join(" and ", bounds) + ")";
    }

    private static List<String> installed(String namespace, String name, BundleContext context) {
        List<String> found = new ArrayList<>();
        for (Bundle bundle : context.getBundles()) {
            BundleRevision revision = bundle.adapt(BundleRevision.class);
            for (BundleCapability offer :
                    revision == null ? List.<BundleCapability>of() : revision.getDeclaredCapabilities(namespace)) {
                Map<String, Object> attributes = offer.getAttributes();
                if (name.equals(attributes.get(namespace))) {
                    Object version = attributes.getOrDefault(
                            Constants.VERSION_ATTRIBUTE,
                            attributes.getOrDefault(Constants.BUNDLE_VERSION_ATTRIBUTE, Version.emptyVersion));
                    found.add(Origin.of(bundle) + " has " + version);
                }
            }
        }
        return found;
    }
}
