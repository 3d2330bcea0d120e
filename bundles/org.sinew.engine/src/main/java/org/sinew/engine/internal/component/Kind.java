package org.sinew.engine.internal.component;

import java.util.Optional;
import java.util.stream.Stream;
import org.sinew.api.Importer;
import org.sinew.api.Preset;
import org.sinew.api.decision.Classifier;
import org.sinew.api.decision.FusionStrategy;
import org.sinew.api.decision.LearningFusion;
import org.sinew.api.decision.Smoother;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.api.feature.FeatureSelector;
import org.sinew.api.format.RecordingFormat;
import org.sinew.api.live.Decoder;
import org.sinew.api.live.Encoder;
import org.sinew.api.live.SensorDriver;
import org.sinew.api.live.Sink;
import org.sinew.api.newcomer.NewcomerStrategy;
import org.sinew.api.signal.Aligner;
import org.sinew.api.signal.Disturbance;
import org.sinew.api.signal.Segmenter;
import org.sinew.api.signal.SignalFilter;
import org.sinew.api.stage.Stage;
import org.sinew.engine.Experiment;

/** The extension points, in the order in which data meets them. */
public enum Kind {
    PRESET(Preset.class, false),
    IMPORTER(Importer.class, false),
    FORMAT(RecordingFormat.class, false),
    DRIVER(SensorDriver.class, false),
    DECODER(Decoder.class, false),
    STAGE(Stage.class, true),
    FILTER(SignalFilter.class, true),
    DISTURBANCE(Disturbance.class, false),
    ALIGNER(Aligner.class, false),
    SEGMENTER(Segmenter.class, true),
    FEATURE(FeatureExtractor.class, false),
    SELECTOR(FeatureSelector.class, true),
    CLASSIFIER(Classifier.class, true),
    FUSION(FusionStrategy.class, true),
    LEARNING_FUSION(LearningFusion.class, true),
    SMOOTHER(Smoother.class, true),
    NEWCOMER(NewcomerStrategy.class, true),
    SINK(Sink.class, false),
    ENCODER(Encoder.class, false),
    EXPERIMENT(Experiment.class, false);

    private final Class<?> type;
    private final boolean node;

    Kind(Class<?> type, boolean node) {
        this.type = type;
        this.node = node;
    }

    public static Optional<Kind> of(Class<?> implementation) {
        return Stream.of(values())
                .filter(kind -> kind.type.isAssignableFrom(implementation))
                .findFirst();
    }

    /** The word for a component of this class, also if it extends a plug-in's own interface. */
    public static String wordFor(Class<?> implementation) {
        return of(implementation)
                .map(kind -> Names.hyphenated((kind == LEARNING_FUSION ? FUSION : kind).name()))
                .orElse("component");
    }

    /** Whether such a component can be a node's type. */
    public boolean isNode() {
        return node;
    }
}
