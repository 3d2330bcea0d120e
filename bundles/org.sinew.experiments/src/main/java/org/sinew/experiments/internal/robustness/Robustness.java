package org.sinew.experiments.internal.robustness;

import java.time.Duration;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.engine.DataSet;
import org.sinew.engine.Experiment;
import org.sinew.engine.Report;
import org.sinew.engine.Sinew;
import org.sinew.engine.Split;
import org.sinew.experiments.internal.Course;
import org.sinew.experiments.internal.Method;

/** The comparison of Baños 2014, sections 3.4 and 4.3, with more disturbances and with the preset {@code robust}. */
@Component
@Describe(
        id = "robustness",
        name = "Robustness to disturbed sensors",
        help =
                "Compares a single sensor, feature fusion, the fusion strategies and the preset robust as more and more sensors are disturbed.",
        parameters = Robustness.Parameters.class)
public final class Robustness implements Experiment {
    public record Parameters(
            @Parameter(help = "The methods to compare; all if none is named.")
            List<Method> methods,

            @Parameter(
                    help = "A name for a disturbance's standard levels, or one level such as noise:sigma=0.2g.",
                    byDefault = "drop,rotate,noise,clip,bias,scale,spikes,stuck,packet-loss,drift,swap")
            List<String> disturbances,

            @Parameter(help = "How many sensors are disturbed at once; every number if none is given.", min = 1)
            List<Integer> counts,

            @Parameter(help = "The length of a window.", byDefault = "5s", min = 0.001, max = 86400)
            Duration window,

            @Parameter(help = "The share of a window that the next one repeats.", byDefault = "0", min = 0, max = 0.99)
            double overlap,

            @Parameter(help = "The cross-validation, as for sinew evaluate.", byDefault = "subject")
            String split) {
        public Parameters {
            Split.parse(split);
            methods = methods.isEmpty()
                    ? List.of(Method.values())
                    : methods.stream().distinct().toList();
        }
    }

    @Override
    public Report run(Sinew sinew, DataSet data, Context context) {
        Course course = new Course(sinew.monitor(), context);
        return new Trial(sinew.withMonitor(course), data, context.parameters(Parameters.class), course).run();
    }
}
