package org.sinew.engine;

import java.time.Duration;
import java.util.Map;
import org.sinew.api.BadInputException;

/** How clocks are aligned. Each {@code with} method returns a changed copy. */
public final class SyncOptions {
    /** By ordinary movement, within five minutes, to the first sensor. */
    public static final SyncOptions DEFAULT = new SyncOptions("movement", Map.of(), Duration.ofMinutes(5), "");

    private final String method;
    private final Map<String, String> parameters;
    private final Duration range;
    private final String reference;

    private SyncOptions(String method, Map<String, String> parameters, Duration range, String reference) {
        this.method = method;
        this.parameters = Map.copyOf(parameters);
        this.range = range;
        this.reference = reference;
    }

    /** Another aligner, with its parameters as a user would type them. */
    public SyncOptions withMethod(String id, Map<String, String> itsParameters) {
        return new SyncOptions(id, itsParameters, range, reference);
    }

    /** The greatest offset that is looked for. */
    public SyncOptions withRange(Duration greatest) {
        if (greatest.toSeconds() < 1 || greatest.compareTo(Duration.ofHours(2)) > 0) {
            throw new BadInputException("the range is from 1 s to 2 h");
        }
        return new SyncOptions(method, parameters, greatest, reference);
    }

    /** The sensor or file whose clock stays as it is. */
    public SyncOptions withReference(String name) {
        return new SyncOptions(method, parameters, range, name);
    }

    public String method() {
        return method;
    }

    public Map<String, String> parameters() {
        return parameters;
    }

    public Duration range() {
        return range;
    }

    public String reference() {
        return reference;
    }
}
