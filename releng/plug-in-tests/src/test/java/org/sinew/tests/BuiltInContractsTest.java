package org.sinew.tests;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinew.api.Describe;
import org.sinew.api.decision.Classifier;
import org.sinew.api.decision.FusionStrategy;
import org.sinew.api.feature.FeatureExtractor;
import org.sinew.engine.internal.component.ClassPathCatalogue;
import org.sinew.testkit.ClassifierContract;
import org.sinew.testkit.FeatureContract;
import org.sinew.testkit.FusionContract;

/** The built-in components keep the promises that we ask of everybody's. */
class BuiltInContractsTest {
    private static final List<Object> ALL =
            ClassPathCatalogue.scan(BuiltInContractsTest.class.getClassLoader()).components();

    static Stream<Named<Object>> features() {
        return all(FeatureExtractor.class);
    }

    static Stream<Named<Object>> classifiers() {
        return all(Classifier.class);
    }

    static Stream<Named<Object>> strategies() {
        return all(FusionStrategy.class);
    }

    private static Stream<Named<Object>> all(Class<?> type) {
        return ALL.stream()
                .filter(type::isInstance)
                .map(component -> Named.of(
                        component.getClass().getAnnotation(Describe.class).id(), component));
    }

    @Nested
    @ParameterizedClass
    @MethodSource("org.sinew.tests.BuiltInContractsTest#features")
    class Features extends FeatureContract {
        private final FeatureExtractor feature;

        Features(FeatureExtractor feature) {
            this.feature = feature;
        }

        @Override
        protected FeatureExtractor component() {
            return feature;
        }

        @Override
        protected List<?> parts() {
            return ALL;
        }
    }

    @Nested
    @ParameterizedClass
    @MethodSource("org.sinew.tests.BuiltInContractsTest#classifiers")
    class Classifiers extends ClassifierContract {
        private final Classifier classifier;

        Classifiers(Classifier classifier) {
            this.classifier = classifier;
        }

        @Override
        protected Classifier component() {
            return classifier;
        }

        @Override
        protected List<?> parts() {
            return ALL;
        }
    }

    @Nested
    @ParameterizedClass
    @MethodSource("org.sinew.tests.BuiltInContractsTest#strategies")
    class Strategies extends FusionContract {
        private final FusionStrategy strategy;

        Strategies(FusionStrategy strategy) {
            this.strategy = strategy;
        }

        @Override
        protected FusionStrategy component() {
            return strategy;
        }
    }
}
