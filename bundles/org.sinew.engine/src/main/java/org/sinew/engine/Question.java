package org.sinew.engine;

import org.sinew.api.data.Span;

/**
 * What was the wearer doing in this span? Asked when the model and a newcomer on trial disagree.
 *
 * @param current what the model decided
 * @param proposed what it would have decided with the newcomer
 */
public record Question(String sensor, Span span, String current, String proposed) {}
