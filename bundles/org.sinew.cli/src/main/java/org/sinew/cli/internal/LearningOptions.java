package org.sinew.cli.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sinew.engine.NewcomerOptions;
import picocli.CommandLine.Option;

/** How sensors that a model does not know are learned. */
final class LearningOptions {
    @Option(
            names = "--strategy",
            paramLabel = "ID",
            order = 20,
            description =
                    "How a new sensor is learned (default: cluster-matching); 'sinew components newcomer' lists the ways.")
    private @Nullable String strategy;

    @Option(
            names = "--learn",
            paramLabel = "NAME=VALUE",
            order = 21,
            description = "Set a parameter of the strategy. Repeatable.")
    Map<String, String> parameters = new LinkedHashMap<>();

    @Option(
            names = "--questions",
            paramLabel = "N",
            order = 22,
            description = "Ask for the true activity up to N times for each new sensor (default: 0).")
    int questions;

    NewcomerOptions options() {
        NewcomerOptions options = NewcomerOptions.DEFAULT;
        if (strategy != null || !parameters.isEmpty()) {
            options = options.withStrategy(Objects.requireNonNullElse(strategy, options.strategy()), parameters);
        }
        return questions == 0 ? options : options.withQuestions(questions);
    }
}
