package org.sinew.engine;

import java.util.List;

/**
 * Where a model came from.
 *
 * @param sinewVersion the release that trained it
 * @param data the name of the training data, without the folders above it
 * @param windows the labelled windows that it was trained on
 */
public record Provenance(
        String sinewVersion,
        String data,
        String format,
        int recordings,
        List<String> subjects,
        int windows,
        long seed) {}
