package org.sinew.api.data;

/** The features of one span, in the order of the schema's names. NaN is a feature that could not be computed. */
public record FeatureVector(Span span, double[] values) implements Segment {}
