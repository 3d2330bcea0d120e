package org.sinew.api.decision;

import java.util.List;
import java.util.Map;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Span;

/**
 * What the lanes decided about one span.
 *
 * @param classes in the order of every vote's scores
 * @param votes by lane, in a fixed order: at least one, and none from a sensor that is absent
 */
public record Ballot(Span span, List<String> classes, Map<String, Decision> votes) {}
