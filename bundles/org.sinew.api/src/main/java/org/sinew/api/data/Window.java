package org.sinew.api.data;

/** The samples of one sensor within a span. */
public record Window(Span span, Block samples) implements Segment {}
