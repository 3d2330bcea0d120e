package org.sinew.simulator.internal;

import java.net.URI;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.format.Recording;
import org.sinew.api.live.Link;
import org.sinew.api.live.SensorDriver;

/** A simulated wearer as live sensors, at the address {@code sim:}. */
@Component
@Describe(
        id = "sim",
        name = "Simulated wearer",
        help = "One simulated person with sensors on their limbs, at sim: or, say, sim:?subject=7&speed=10.",
        parameters = SimulatedDriver.Parameters.class)
public final class SimulatedDriver implements SensorDriver {

    public record Parameters(
            @Parameter(
                    help = "The person's number, as in simulated data sets, which hold 1 to 5 by default.",
                    byDefault = "6",
                    min = 1,
                    max = 1_000_000)
            int subject,

            @Parameter(
                    help = "How many times faster than life; 0 is as fast as possible.",
                    byDefault = "1",
                    min = 0,
                    max = 1e6)
            double speed,

            @Parameter(
                    help = "The simulated time after which the data ends.",
                    byDefault = "366d",
                    min = 1,
                    max = 366 * 86_400)
            Duration duration,

            @Parameter(help = "The sensors' rate.", byDefault = "50", unit = "Hz", min = 1, max = 2000)
            double rate,

            @Parameter(help = "The limbs that wear a sensor.", byDefault = SimulatedFormat.ALL_LIMBS)
            List<Limb> sensors,

            @Parameter(help = "What the person does.", byDefault = SimulatedFormat.ALL_ACTIVITIES)
            List<Activity> activities,

            @Parameter(help = "How long an activity lasts, on average.", byDefault = "30s", min = 5, max = 3600)
            Duration bout,

            @Parameter(help = SimulatedFormat.SCENE_HELP, byDefault = "body")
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
    public void run(URI address, Link link, Context context) throws InterruptedException {
        Parameters given = context.parameters(Parameters.class);
        Wearer.Plan plan = new Wearer.Plan(given.sensors(), given.rate(), 1, given.activities(), given.bout());
        given.scene()
                .player(plan, context.seed(), given.subject())
                .perform(
                        link,
                        new Recording("simulated-s" + given.subject(), "s" + given.subject(), 0),
                        given.duration(),
                        given.speed());
    }
}
