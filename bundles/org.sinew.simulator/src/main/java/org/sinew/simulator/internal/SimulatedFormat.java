package org.sinew.simulator.internal;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Location;
import org.sinew.api.format.Recording;
import org.sinew.api.format.RecordingFormat;

/** Offers simulated wearers as a data set, at the address {@code sim:}. */
@Component
@Describe(
        id = "sim",
        name = "Simulated wearers",
        help = "Makes recordings of simulated people with inertial sensors on their limbs. Give sim: as the data, or"
                + " sim:?subjects=4&duration=5min.",
        parameters = SimulatedFormat.Parameters.class)
public final class SimulatedFormat implements RecordingFormat {
    static final String SCENE_HELP =
            "The whole body, or a sketch with one sensor and actions of its own, for the example chains.";
    static final String ALL_LIMBS = "torso,right-arm,left-arm,right-leg,left-leg";
    static final String ALL_ACTIVITIES =
            "sitting,typing,standing,brushing-teeth,lying,walking,climbing-stairs,running,cycling";

    /** Who is simulated, and for how long. */
    public record Parameters(
            @Parameter(
                    help = "How many people there are, with one recording each.",
                    byDefault = "5",
                    min = 1,
                    max = 100_000)
            int subjects,

            @Parameter(
                    help = "The number of the first person. A number always means the same person.",
                    byDefault = "1",
                    min = 1,
                    max = 1_000_000)
            int firstSubject,

            @Parameter(help = "The length of each recording.", byDefault = "6min", min = 1, max = 366 * 86_400)
            Duration duration,

            @Parameter(help = "The sensors' rate.", byDefault = "50", unit = "Hz", min = 1, max = 2000)
            double rate,

            @Parameter(help = "The limbs that wear a sensor.", byDefault = ALL_LIMBS)
            List<Limb> sensors,

            @Parameter(help = "What the people do.", byDefault = ALL_ACTIVITIES)
            List<Activity> activities,

            @Parameter(help = "How long an activity lasts, on average.", byDefault = "30s", min = 5, max = 3600)
            Duration bout,

            @Parameter(
                    help = "Multiplies the sensors' noise and bias; 0 gives ideal sensors.",
                    byDefault = "1",
                    min = 0,
                    max = 100)
            double noise,

            @Parameter(help = SCENE_HELP, byDefault = "body")
            Scene scene) {
        public Parameters {
            if (sensors.isEmpty() || activities.isEmpty()) {
                throw new BadInputException("a simulated wearer needs at least one sensor and one activity");
            }
            sensors = List.copyOf(EnumSet.copyOf(sensors));
            activities = List.copyOf(EnumSet.copyOf(activities));
        }
    }

    @Override
    public List<DataFile> open(Location location, Context context) {
        if (location.path().isPresent()) {
            return List.of();
        }
        Parameters parameters = context.parameters(Parameters.class);
        Wearer.Plan plan = new Wearer.Plan(
                parameters.sensors(),
                parameters.rate(),
                parameters.noise(),
                parameters.activities(),
                parameters.bout());
        long samples = Math.round((double) parameters.duration().toNanos() / 1e9 * parameters.rate());
        return IntStream.range(0, parameters.subjects())
                .<DataFile>mapToObj(i -> new Simulation(
                        parameters.scene(), plan, context.seed(), parameters.firstSubject() + i, samples))
                .toList();
    }

    /** One person's recording, made anew each time that it is read. */
    private record Simulation(Scene scene, Wearer.Plan plan, long seed, int person, long samples) implements DataFile {
        private static final int BLOCK = 2048;

        @Override
        public String name() {
            return "simulated-s" + person;
        }

        @Override
        public List<Sensor> sensors() {
            return scene == Scene.BODY
                    ? plan.sensors()
                    : scene.player(plan, seed, person).sensors();
        }

        @Override
        public void read(Feed feed) {
            Player wearer = scene.player(plan, seed, person);
            feed.begin(new Recording(name(), "s" + person, 0));
            sensors().forEach(feed::open);
            for (long done = 0; done < samples; ) {
                int count = (int) Math.min(BLOCK, samples - done);
                wearer.play(count, feed);
                done += count;
                feed.progress((double) done / (double) samples);
            }
            feed.end();
        }
    }
}
