package org.sinew.engine;

import java.util.List;
import java.util.Optional;
import org.sinew.api.stage.Ports;

/**
 * An installed component, as it declares itself.
 *
 * @param kind its extension point in a word or two, such as {@code classifier}
 * @param ports how it is wired, if it can be a node
 */
public record ComponentInfo(
        String id, String name, String help, String kind, Optional<Ports> ports, List<ParameterInfo> parameters) {
    /**
     * A declared parameter.
     *
     * @param type boolean, integer, number, text, duration, choice, or the kind of component that it names
     * @param list whether it takes several values
     * @param byDefault as a user would type it
     * @param min in seconds for a duration; infinite if there is none
     * @param choices the values allowed, if there is such a list
     */
    public record ParameterInfo(
            String name,
            String help,
            String type,
            boolean list,
            boolean required,
            String byDefault,
            String unit,
            double min,
            double max,
            List<String> choices) {}
}
