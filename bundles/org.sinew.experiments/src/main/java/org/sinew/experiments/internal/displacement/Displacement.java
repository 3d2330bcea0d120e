package org.sinew.experiments.internal.displacement;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Durations;
import org.sinew.api.Parameter;
import org.sinew.engine.ComponentInfo;
import org.sinew.engine.DataSet;
import org.sinew.engine.Experiment;
import org.sinew.engine.Report;
import org.sinew.engine.Sinew;
import org.sinew.engine.Split;
import org.sinew.experiments.internal.Course;
import org.sinew.experiments.internal.Method;

/** Baños and others 2014, section 5.2, and the statistics of Baños 2014, section 4.4.3. */
@Component
@Describe(
        id = "displacement",
        name = "Sensor displacement",
        help =
                "The REALDISP protocol: trains on ideally placed sensors, tests on self-placed and displaced ones, and points to the sensors that moved.",
        parameters = Displacement.Parameters.class)
public final class Displacement implements Experiment {
    /** The paper's feature sets. */
    public enum FeatureSet {
        FS1,
        FS2,
        FS3
    }

    public record Parameters(
            @Parameter(help = "The methods to compare.", byDefault = "single-sensor,feature-fusion,hwc")
            List<Method> methods,

            @Parameter(help = "The paper's sets of activities, by size: 10, 20 or 33.", byDefault = "10,20,33")
            List<Integer> activities,

            @Parameter(help = "The sets of features.", byDefault = "fs1,fs2,fs3")
            List<FeatureSet> features,

            @Parameter(help = "The classifiers, each with its defaults.", byDefault = "c45,knn,naive-bayes")
            List<String> classifiers,

            @Parameter(help = "The length of a window.", byDefault = "6s", min = 0.001, max = 86400)
            Duration window,

            @Parameter(
                    help = "The cross-validation of the ideal placement, as for sinew evaluate.",
                    byDefault = "random:10")
            String split) {
        public Parameters {
            Split.parse(split);
            methods = once("methods", methods);
            activities = once("activities", activities);
            features = once("features", features);
            classifiers = once(
                    "classifiers",
                    classifiers.stream().map(id -> id.toLowerCase(Locale.ROOT)).toList());
            if (!Protocol.ACTIVITIES.keySet().containsAll(activities)) {
                throw new BadInputException("the sets of activities are 10, 20 and 33");
            }
        }

        private static <T> List<T> once(String name, List<T> items) {
            if (items.isEmpty()) {
                throw new BadInputException("parameter '" + name + "': name at least one");
            }
            return items.stream().distinct().toList();
        }
    }

    @Override
    public Report run(Sinew sinew, DataSet data, Context context) {
        Parameters given = context.parameters(Parameters.class);
        checkClassifiers(sinew, given.classifiers());
        Course course = new Course(sinew.monitor(), context);
        List<Bout> bouts = read(data, course, context);
        Protocol protocol = new Protocol(sinew.withMonitor(course), bouts, given, course);
        List<Report.Section> sections = new ArrayList<>();
        given.activities().forEach(size -> protocol.section(size).ifPresent(sections::add));
        sections.addAll(new Drift(bouts).sections());
        List<String> notes = new ArrayList<>(
                List.of(
                        "Acceleration in windows of "
                                + Durations.seconds(given.window().toNanos())
                                + " s without overlap, each within one exercise. The time between exercises is left out.",
                        "The ideal placement is cross-validated once (" + Split.parse(given.split())
                                + "). Self-placed and induced runs are tested after training on all ideal runs, the wearer's own among them."));
        if (given.methods().contains(Method.SINGLE_SENSOR)) {
            notes.add("single-sensor is the mean over each sensor alone, displaced or not.");
        }
        notes.addAll(course.warnings());
        return new Report("Sensor displacement", notes, sections);
    }

    private static void checkClassifiers(Sinew sinew, List<String> wanted) {
        List<String> known = sinew.components().stream()
                .filter(info -> info.kind().equals("classifier"))
                .map(ComponentInfo::id)
                .toList();
        for (String id : wanted) {
            if (!known.contains(id)) {
                throw new BadInputException(
                        "there is no classifier '" + id + "'; there are " + String.join(", ", known));
            }
        }
    }

    private static List<Bout> read(DataSet data, Course course, Context context) {
        List<String> logs = data.files().stream()
                .filter(file -> Placement.of(file).isPresent())
                .toList();
        List<List<Bout>> byLog = new ArrayList<>(Collections.nCopies(logs.size(), List.of()));
        AtomicInteger done = new AtomicInteger();
        context.forEach(logs.size(), i -> {
            byLog.set(
                    i,
                    BoutCutter.cut(data, logs.get(i), Placement.of(logs.get(i)).orElseThrow()));
            course.progress("Reading", (double) done.incrementAndGet() / logs.size());
        });
        List<Bout> bouts = byLog.stream().flatMap(List::stream).toList();
        if (bouts.stream().noneMatch(bout -> bout.placement().equals(Placement.IDEAL))) {
            throw new BadInputException(data.name() + " has no ideal run to train on; this experiment needs the logs of"
                    + " REALDISP, such as subject1_ideal.log and subject1_self.log");
        }
        IntStream.range(0, logs.size())
                .filter(i -> byLog.get(i).isEmpty())
                .forEach(i -> course.warning(logs.get(i) + " is left out: it holds no exercise"));
        return bouts;
    }
}
