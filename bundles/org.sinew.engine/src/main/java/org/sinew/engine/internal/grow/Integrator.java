package org.sinew.engine.internal.grow;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;
import org.sinew.api.newcomer.Observation;
import org.sinew.engine.NewcomerOptions;
import org.sinew.engine.NewcomerStatus;
import org.sinew.engine.Question;
import org.sinew.engine.internal.component.Names;
import org.sinew.engine.internal.data.LabelTrack;
import org.sinew.engine.internal.data.Source;
import org.sinew.engine.internal.run.FlowFeed;
import org.sinew.engine.internal.store.Trained;
import org.sinew.engine.internal.sync.NewcomerAlignment;
import org.sinew.engine.internal.work.Job;
import org.sinew.engine.internal.work.Progress;

/**
 * Takes the unknown sensors of a data set through their life cycle, one after the other. Windows are met in a seeded
 * random order, so that the trial is not left with whatever activity came last.
 */
public final class Integrator implements Apprentice.Audience {

    private final Tutor tutor;
    private final Sensor newcomer;
    private final Pool together = new Pool();
    private final Pool templates = new Pool();
    private final IdentityHashMap<Observation, OptionalInt> truths = new IdentityHashMap<>();
    private Trained model;
    private NewcomerStatus last;

    private Integrator(Tutor tutor, Sensor newcomer) {
        this.tutor = tutor;
        this.newcomer = newcomer;
        model = tutor.model();
        last = new NewcomerStatus(newcomer.name(), NewcomerStatus.Phase.UNKNOWN, "");
    }

    /** Returns the grown model, and gives the last status of each newcomer. */
    public static Trained run(
            Job job, Trained model, Source data, NewcomerOptions options, Consumer<NewcomerStatus> results) {
        Tutor first = new Tutor(job, model, options);
        data.requireAnyOf(job, model.sensors());
        List<Sensor> unknown = data.sensors(job).stream()
                .filter(sensor -> first.known(sensor.name()).isEmpty())
                .toList();
        if (unknown.isEmpty()) {
            throw new BadInputException(data.name() + " has no sensor that is new to the model, which knows "
                    + Names.list(model.sensors().stream().map(Sensor::name).toList()));
        }
        Tutor tutor = first;
        Trained grown = model;
        for (Sensor newcomer : unknown) {
            tutor = tutor.model().equals(grown) ? tutor : new Tutor(job, grown, options);
            Integrator integrator = new Integrator(tutor, newcomer);
            NewcomerAlignment.aligned(job, data, grown.sensors(), newcomer.name())
                    .forEachFile(
                            job,
                            "Watching " + newcomer.name(),
                            (index, file, progress) -> file.read(integrator.new Reading(index, progress)));
            integrator.teach(job.progress("Learning " + newcomer.name(), 1));
            results.accept(integrator.last);
            grown = integrator.model;
        }
        return grown;
    }

    private void teach(Progress progress) {
        List<Observation> all = together.all();
        Apprentice apprentice = new Apprentice(tutor, newcomer, all.size() * 3 / 4, templates.all(), this);
        for (Observation labelled : all) {
            // The recordings' labels only answer questions.
            Observation blind =
                    new Observation(labelled.span(), labelled.windows(), labelled.decision(), OptionalInt.empty());
            truths.put(blind, labelled.label());
            apprentice.observe(blind);
            progress.set(0, (double) truths.size() / (all.size() + 1));
        }
        apprentice.pause();
        progress.set(0, 1);
    }

    @Override
    public void status(NewcomerStatus status) {
        last = status;
    }

    @Override
    public Optional<String> ask(Question question, Observation about) {
        return truths.getOrDefault(about, OptionalInt.empty()).stream()
                .mapToObj(tutor.classes()::get)
                .findFirst();
    }

    @Override
    public void adopt(Trained before, Trained grown, NewcomerStatus status) {
        model = grown;
        last = status;
    }

    /** One file, through the teacher and a watch. */
    private final class Reading implements Feed {
        private final SplittableRandom ranks;
        private final DoubleConsumer progress;
        private final FlowFeed teacher = tutor.teacherFeed(decision -> watch().decision(decision));
        private LabelTrack labels = new LabelTrack();
        private @Nullable Watch watch;

        Reading(int file, DoubleConsumer progress) {
            this.progress = progress;
            ranks = new SplittableRandom(tutor.seedFor("file", Integer.toString(file)));
        }

        private Watch watch() {
            return requireNonNull(watch, "the format did not begin a recording");
        }

        private void keep(Observation observation) {
            int label = tutor.classes().indexOf(labels.of(observation.span()));
            Observation labelled = label < 0 ? observation : observation.withLabel(label);
            if (observation.window(newcomer.name()).isPresent()) {
                together.offer(ranks.nextLong(), labelled);
            } else if (label >= 0) {
                templates.offer(ranks.nextLong(), labelled);
            }
        }

        @Override
        public void begin(Recording recording) {
            labels = new LabelTrack();
            watch = new Watch(tutor, recording, this::keep);
            teacher.begin(recording);
        }

        @Override
        public void open(Sensor sensor) {
            teacher.open(sensor);
            (sensor.name().equalsIgnoreCase(newcomer.name()) ? Optional.of(newcomer) : tutor.known(sensor.name()))
                    .ifPresent(expected -> watch().open(sensor, expected));
        }

        @Override
        public void samples(String sensor, Block block) {
            watch().samples(sensor, block);
            teacher.samples(sensor, block);
        }

        @Override
        public void close(String sensor) {
            teacher.close(sensor);
            watch().close(sensor);
        }

        @Override
        public void label(long time, String activity) {
            labels.add(time, activity);
        }

        @Override
        public void deadline(long time) {
            teacher.deadline(time);
        }

        @Override
        public void progress(double fraction) {
            progress.accept(fraction);
        }

        @Override
        public void end() {
            teacher.end();
            watch().end();
        }
    }
}
