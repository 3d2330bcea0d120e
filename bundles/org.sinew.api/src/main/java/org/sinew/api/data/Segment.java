package org.sinew.api.data;

/** A packet about a stretch of time. Segments follow each other in the order of their ends. */
public sealed interface Segment extends Packet permits Window, FeatureVector, Decision {
    Span span();
}
