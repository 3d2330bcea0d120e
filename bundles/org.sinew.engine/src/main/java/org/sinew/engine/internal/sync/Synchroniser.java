package org.sinew.engine.internal.sync;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.api.Part;
import org.sinew.api.format.DataFile;
import org.sinew.api.signal.Aligner;
import org.sinew.api.signal.Alignment;
import org.sinew.engine.SyncOptions;
import org.sinew.engine.Synchronisation;
import org.sinew.engine.internal.component.Binding;
import org.sinew.engine.internal.component.Given;
import org.sinew.engine.internal.component.Names;
import org.sinew.engine.internal.data.Source;
import org.sinew.engine.internal.work.Job;

/** Aligns sensors with a reference: directly where that can be decided, and else through one that has been aligned. */
public final class Synchroniser {
    private static final int MOST_SENSORS = 100;

    private final Job job;
    private final SyncOptions options;
    private final Part<Aligner> aligner;

    public Synchroniser(Job job, SyncOptions options) {
        this.job = job;
        this.options = options;
        aligner = aligner(job, options.method(), options.parameters());
    }

    static Part<Aligner> aligner(Job job, String id, Map<String, String> parameters) {
        Map<String, Aligner> installed = job.components().of(Aligner.class);
        Aligner aligner = installed.get(id);
        if (aligner == null) {
            throw new BadInputException("there is no method '" + id + "'; "
                    + Names.advice(id, installed.keySet(), "the methods are " + Names.list(installed.keySet())));
        }
        Map<String, Given> given = new LinkedHashMap<>();
        parameters.forEach((name, value) -> given.put(name, Given.text(value)));
        return new Part<>(
                aligner, new Binding(job, aligner, given, new Binding.Site("", job.seedFor(id), done -> {})).context());
    }

    /** The results, and the data on the corrected clocks. */
    public record Outcome(List<Synchronisation.Clock> clocks, Source aligned) {}

    /** Several data sets, or recordings of one sensor each, are devices that ran at the same time. */
    public Outcome run(List<Source> all) {
        List<List<Gathering.Track>> recordings = new ArrayList<>();
        List<DataFile> files = new ArrayList<>();
        for (Source data : all) {
            for (DataFile file : data.files()) {
                files.add(
                        all.size() == 1
                                ? file
                                : new AlignedFile(
                                        file,
                                        Map.of(),
                                        data.files().size() == 1
                                                ? name -> data.name()
                                                : name -> data.name() + "/" + name));
            }
        }
        Source data = new Source(all.get(0).name(), all.get(0).format(), files, () -> {});
        List<List<List<Gathering.Track>>> byFile = Stream.<List<List<Gathering.Track>>>generate(ArrayList::new)
                .limit(files.size())
                .toList();
        data.forEachFile(
                job,
                "Reading",
                (index, file, progress) -> file.read(new Gathering(
                        aligner,
                        progress,
                        (recording, tracks) -> byFile.get(index).add(tracks))));
        byFile.stream()
                .flatMap(List::stream)
                .filter(tracks -> !tracks.isEmpty())
                .forEach(recordings::add);
        boolean devices = all.size() > 1 || recordings.stream().allMatch(tracks -> tracks.size() == 1);
        if (devices && recordings.size() < 2) {
            throw new BadInputException(data.name() + " has a single sensor; give the other sensors' files too");
        }
        List<Synchronisation.Clock> clocks = new ArrayList<>();
        if (devices) {
            clocks.addAll(align(recordings));
        } else {
            recordings.forEach(
                    tracks -> clocks.addAll(align(tracks.stream().map(List::of).toList())));
        }
        Map<String, Map<String, Alignment>> corrections = new HashMap<>();
        clocks.forEach(clock -> corrections
                .computeIfAbsent(clock.recording(), name -> new HashMap<>())
                .put(clock.sensor(), clock.alignment()));
        Source aligned = AlignedFile.of(data, corrections);
        return new Outcome(
                clocks,
                devices
                        ? new Source(data.name(), data.format(), List.of(new JoinedFile(aligned.files())), () -> {})
                        : aligned);
    }

    /** Each group is of sensors that share a clock. */
    private List<Synchronisation.Clock> align(List<List<Gathering.Track>> groups) {
        if (groups.size() > MOST_SENSORS) {
            throw new BadInputException(groups.size() + " clocks are more than the limit of " + MOST_SENSORS
                    + "; give the files of one session");
        }
        Function<Integer, String> title = g -> groups.stream()
                        .allMatch(group -> group.get(0)
                                .recording()
                                .equals(groups.get(0).get(0).recording()))
                ? groups.get(g).get(0).sensor()
                : groups.get(g).get(0).recording();
        int reference = reference(groups);
        Alignment[] found = new Alignment[groups.size()];
        String[] via = new String[groups.size()];
        Arrays.fill(found, Alignment.undecidable(-1, "nothing to compare"));
        Arrays.fill(via, "");
        found[reference] = Alignment.SAME;
        Deque<Integer> anchors = new ArrayDeque<>(List.of(reference));
        while (!anchors.isEmpty()) {
            int anchor = anchors.remove();
            int[] open = IntStream.range(0, found.length)
                    .filter(g -> !found[g].isDecided())
                    .toArray();
            job.forEach(open.length, o -> {
                Alignment tried = pair(groups.get(anchor), groups.get(open[o]));
                if (tried.isDecided() || tried.confidence() > found[open[o]].confidence()) {
                    found[open[o]] = tried.isDecided() ? tried.then(found[anchor]) : tried;
                    via[open[o]] = tried.isDecided() ? title.apply(anchor) : "";
                }
            });
            IntStream.of(open)
                    .filter(g -> found[g].isDecided())
                    .boxed()
                    .sorted(Comparator.comparingDouble(g -> -found[g].confidence()))
                    .forEach(anchors::add);
        }
        List<Synchronisation.Clock> clocks = new ArrayList<>();
        for (int g = 0; g < found.length; g++) {
            for (Gathering.Track track : groups.get(g)) {
                Alignment own = found[g];
                clocks.add(new Synchronisation.Clock(
                        track.recording(),
                        track.sensor(),
                        g == reference,
                        via[g],
                        new Alignment(
                                track.first(),
                                own.apply(track.first()) - track.first(),
                                own.drift(),
                                own.confidence(),
                                own.doubt())));
            }
        }
        return clocks;
    }

    private int reference(List<List<Gathering.Track>> groups) {
        String wanted = options.reference();
        return IntStream.range(0, groups.size())
                .filter(g -> wanted.isEmpty()
                        || groups.get(g).stream()
                                .anyMatch(track -> track.sensor().equalsIgnoreCase(wanted)
                                        || track.recording().equals(wanted)
                                        || JoinedFile.stem(track.recording()).equalsIgnoreCase(wanted)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "there is no sensor or file '" + wanted + "' to be the reference; there are "
                                + Names.list(groups.stream()
                                        .flatMap(List::stream)
                                        .map(track -> track.sensor() + " in " + track.recording())
                                        .toList())));
    }

    /** Clocks whose times do not even meet are taken to have been started together. */
    private Alignment pair(List<Gathering.Track> anchors, List<Gathering.Track> others) {
        long range = options.range().toNanos();
        return anchors.stream()
                .flatMap(anchor -> others.stream().map(other -> {
                    boolean meet = other.first() - range < anchor.last() && anchor.first() - range < other.last();
                    return aligner.component()
                            .align(
                                    anchor.cues().all(),
                                    other.cues().all(),
                                    meet ? 0 : anchor.first() - other.first(),
                                    options.range(),
                                    aligner.context());
                }))
                .max(Comparator.comparing(Alignment::isDecided).thenComparingDouble(Alignment::confidence))
                .orElseThrow();
    }
}
