package org.sinew.experiments.internal.robustness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sinew.api.BadInputException;
import org.sinew.api.Durations;
import org.sinew.api.data.Channel;
import org.sinew.engine.DataSet;
import org.sinew.engine.Evaluation;
import org.sinew.engine.Inspection;
import org.sinew.engine.Report;
import org.sinew.engine.Sinew;
import org.sinew.engine.Split;
import org.sinew.experiments.internal.Course;
import org.sinew.experiments.internal.Method;
import org.sinew.model.Chain;

/** One run of the robustness experiment. */
final class Trial {
    private final Sinew sinew;
    private final DataSet data;
    private final Robustness.Parameters given;
    private final Course course;
    private final Set<String> splits = new TreeSet<>();

    Trial(Sinew sinew, DataSet data, Robustness.Parameters given, Course course) {
        this.sinew = sinew;
        this.data = data;
        this.given = given;
        this.course = course;
    }

    Report run() {
        List<Level> levels = given.disturbances().stream()
                .flatMap(text -> Level.parse(text).stream())
                .distinct()
                .toList();
        Inspection found = sinew.inspect(data);
        List<String> accelerometers = found.sensors().stream()
                .filter(sensor -> sensor.channels().stream()
                        .anyMatch(channel -> channel.name().matches(Channel.ACCELERATION + "(_.*)?")))
                .map(Inspection.SensorSummary::name)
                .toList();
        List<Method> methods = methods(!accelerometers.isEmpty());
        Accuracies accuracies = new Accuracies(fitting(levels, found.sensors().size()));
        Method.Setup setup = new Method.Setup(accelerometers, given.window(), given.overlap(), "fs3", "knn");
        List<List<String>> conditions = accuracies.conditions();
        for (Method method : methods) {
            List<Chain> chains = method.chains(sinew, setup);
            String phase = method.id() + " (" + (methods.indexOf(method) + 1) + " of " + methods.size() + ")";
            accuracies.put(
                    method, course.phase(phase, chains.size() * conditions.size(), () -> mean(chains, conditions)));
        }
        return new Report("Robustness to disturbed sensors", notes(found, methods), accuracies.sections());
    }

    private List<Method> methods(boolean acceleration) {
        if (acceleration || given.methods().equals(List.of(Method.ROBUST))) {
            return given.methods();
        } else if (!given.methods().contains(Method.ROBUST)) {
            throw new BadInputException(
                    data.name() + " has no acceleration, which these methods need; try --methods robust");
        }
        course.warning("all methods but robust are left out: the data has no acceleration");
        return List.of(Method.ROBUST);
    }

    /** The levels that the data allows, each with the numbers of sensors to try. */
    private Map<Level, List<Integer>> fitting(List<Level> levels, int sensors) {
        if (given.counts().stream().anyMatch(count -> count > sensors)) {
            throw new BadInputException("--counts goes up to " + sensors + ", the number of sensors in " + data.name());
        }
        Map<Level, List<Integer>> fitting = new LinkedHashMap<>();
        for (Level level : levels) {
            List<Integer> counts = IntStream.rangeClosed(level.fewest(), sensors)
                    .filter(count -> given.counts().isEmpty() || given.counts().contains(count))
                    .boxed()
                    .toList();
            if (counts.isEmpty()) {
                course.warning(level.name() + " is left out: it needs at least " + level.fewest() + " sensors");
            } else if (fits(level, sinew.disturb(data, List.of(level.spec(sensors))))) {
                fitting.put(level, counts);
            }
        }
        return fitting;
    }

    /** The data has been read as it is, so a refusal now is the disturbance's. */
    private boolean fits(Level level, DataSet disturbed) {
        try {
            sinew.inspect(disturbed);
            return true;
        } catch (BadInputException e) {
            course.warning(level.name() + " is left out: " + e.getMessage());
            return false;
        }
    }

    private Map<List<String>, Double> mean(List<Chain> chains, List<List<String>> conditions) {
        Map<List<String>, Double> mean = new HashMap<>();
        for (Chain chain : chains) {
            List<Evaluation> results = sinew.evaluate(chain, data, Split.parse(given.split()), conditions);
            splits.add(results.get(0).split());
            for (int c = 0; c < conditions.size(); c++) {
                mean.merge(conditions.get(c), results.get(c).pooled().accuracy() / chains.size(), Double::sum);
            }
        }
        return mean;
    }

    private List<String> notes(Inspection found, List<Method> methods) {
        List<String> notes = new ArrayList<>();
        if (found.format().equals("sim")) {
            notes.add("The data is simulated, so these figures say nothing about real people.");
        }
        notes.add("Sensors: "
                + found.sensors().stream().map(Inspection.SensorSummary::name).collect(Collectors.joining(", "))
                + ". Windows of " + Durations.seconds(given.window().toNanos()) + " s with an overlap of "
                + Math.round(given.overlap() * 100)
                + "%. Split: " + String.join(", ", splits) + ".");
        notes.add(
                "Only test data is disturbed. Each figure is the accuracy over all choices of that many sensors, or ten"
                        + " seeded choices where there are more. A window without a decision counts as wrong.");
        if (!methods.equals(List.of(Method.ROBUST))) {
            notes.add("The papers' methods use acceleration, FS3 and 3-NN."
                    + (methods.contains(Method.SINGLE_SENSOR)
                            ? " single-sensor is the mean over each sensor alone, chosen or not."
                            : "")
                    + (methods.contains(Method.ROBUST)
                            ? " robust is the preset, which uses every quantity and its own features and classifier."
                            : ""));
        }
        notes.addAll(course.warnings());
        return notes;
    }
}
