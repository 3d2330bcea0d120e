package org.sinew.experiments.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Decision;
import org.sinew.engine.DataSet;
import org.sinew.engine.Evaluation;
import org.sinew.engine.Experiment;
import org.sinew.engine.Report;
import org.sinew.engine.Sinew;
import org.sinew.engine.Split;
import org.sinew.engine.Ward;
import org.sinew.model.Chain;
import org.sinew.model.Chains;

@Component
@Describe(
        id = "spotting",
        name = "Gesture spotting",
        help =
                "Compares similarity search and DTW templates with sliding windows on continuous gestures, by Ward's event metrics.",
        parameters = SpottingStudy.Parameters.class)
public final class SpottingStudy implements Experiment {
    public record Parameters(
            @Parameter(help = "The splits, as for sinew evaluate.", byDefault = "blocks:3,subject")
            List<String> splits) {
        public Parameters {
            splits.forEach(Split::parse);
        }
    }

    @Override
    public Report run(Sinew user, DataSet data, Context context) {
        Course course = new Course(user.monitor(), context);
        Sinew sinew = user.withMonitor(course);
        Map<String, Chain> chains = new LinkedHashMap<>();
        chains.put(
                "sliding windows (forest)",
                Chains.with(sinew.preset("forest"), List.of("window.length=1s", "window.overlap=0.5")));
        chains.put("sliding windows (gestures)", sinew.preset("gestures"));
        chains.put("similarity search", sinew.preset("spotting"));
        Chain warping = sinew.preset("spotting");
        warping.getNodes().get(warping.getNodes().size() - 1).setType("dtw-spotter");
        chains.put("DTW templates", warping);
        List<Report.Measure> measures = Stream.concat(
                        Stream.of("Events", "Correct", "Deleted", "Fragmented", "Merged", "Inserted")
                                .map(name -> new Report.Measure(name, Report.Style.COUNT)),
                        Stream.of("Event F1", "Frame F1").map(name -> new Report.Measure(name, Report.Style.FRACTION)))
                .toList();
        List<Report.Section> sections = new ArrayList<>();
        for (String split : context.parameters(Parameters.class).splits()) {
            List<Report.Row> rows = new ArrayList<>();
            chains.forEach((name, chain) -> rows.add(row(
                    name,
                    course.phase(name + ", " + split, 1, () -> sinew.evaluate(chain, data, Split.parse(split))))));
            sections.add(new Report.Section(
                    "Split " + split, "", List.of(new Report.Table(List.of("Chain"), measures, rows)), List.of()));
        }
        String note =
                "Ward's events are summed over the classes but null. The event F1 is twice the correct ones over all events and returns. The frame F1 is the"
                        + " macro mean without null. Sliding windows are of 1 s with half overlap, and the searches' frames of 0.25 s.";
        return new Report(
                "Gesture spotting",
                Stream.concat(Stream.of(note), course.warnings().stream()).toList(),
                sections);
    }

    private static Report.Row row(String name, Evaluation result) {
        ToDoubleFunction<ToLongFunction<Ward>> sum = count -> (double) result.ward().entrySet().stream()
                        .filter(own -> !own.getKey().equals(Decision.NULL_CLASS))
                        .map(Map.Entry::getValue)
                        .mapToLong(count)
                        .sum()
                / result.passes();
        double events = sum.applyAsDouble(Ward::events);
        double correct = sum.applyAsDouble(ward -> ward.count(Ward.Run.CORRECT));
        return new Report.Row(
                List.of(name),
                List.of(
                        events,
                        correct,
                        sum.applyAsDouble(ward -> ward.count(Ward.Run.DELETED)),
                        sum.applyAsDouble(
                                ward -> ward.count(Ward.Run.FRAGMENTED) + ward.count(Ward.Run.FRAGMENTED_AND_MERGED)),
                        sum.applyAsDouble(ward -> ward.count(Ward.Run.MERGED)),
                        sum.applyAsDouble(ward -> ward.count(Ward.Run.INSERTED)),
                        2 * correct / (events + sum.applyAsDouble(Ward::returns)),
                        result.pooled().macro(false).f1()));
    }
}
