package org.sinew.spotting.internal.detect;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Event;
import org.sinew.api.data.PortKind;
import org.sinew.api.data.Schema;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;

@Component
@Describe(
        id = "sequence",
        name = "Sequence",
        help =
                "Gives an event when the latest events spell a known sequence, which uses them up. Its value is the seconds that they took.",
        parameters = Sequence.Parameters.class)
public final class Sequence implements Stage {
    private static final Pattern FORM = Pattern.compile("\\s*([^\\s:]+)\\s*:\\s*(\\S.*?)\\s*");

    public record Parameters(
            @Parameter(
                    help =
                            "Each is a name, a colon and the names of events, such as 'open: gyro_x=1 gyro_x=-1'. Events that none names are passed over.")
            List<String> patterns,

            @Parameter(help = "The most time from the first event to the last.", byDefault = "2s", min = 0)
            Duration within) {
        public Parameters {
            if (parse(patterns).isEmpty()) {
                throw new BadInputException("give at least one of 'patterns', such as 'open: left right'");
            }
        }
    }

    /** The longest first. */
    private static List<Map.Entry<String, List<String>>> parse(List<String> patterns) {
        List<Map.Entry<String, List<String>>> all = new ArrayList<>();
        for (String pattern : patterns) {
            Matcher form = FORM.matcher(pattern);
            if (!form.matches()) {
                throw new BadInputException("pattern " + (all.size() + 1)
                        + " is not a name, a colon and events, such as 'open: left right'");
            }
            all.add(Map.entry(form.group(1), List.of(form.group(2).split("\\s+", -1))));
        }
        all.sort(Comparator.comparingInt(entry -> -entry.getValue().size()));
        return all;
    }

    @Override
    public Ports ports() {
        return Ports.combining(PortKind.EVENTS, PortKind.EVENTS);
    }

    @Override
    public Step plan(List<Input> inputs, Context context) {
        Parameters given = context.parameters(Parameters.class);
        List<Map.Entry<String, List<String>>> patterns = parse(given.patterns());
        Set<String> known = patterns.stream()
                .flatMap(pattern -> pattern.getValue().stream())
                .collect(Collectors.toSet());
        return new Step.Ready(new Schema.Events(), (origin, next) -> {
            List<Event> latest = new ArrayList<>();
            return delivery -> {
                Event event = delivery.first(Event.class);
                if (!known.contains(word(event))) {
                    return;
                }
                latest.add(event);
                latest.subList(
                                0,
                                Math.max(
                                        0,
                                        latest.size()
                                                - patterns.get(0).getValue().size()))
                        .clear();
                latest.removeIf(
                        old -> event.time() - old.time() > given.within().toNanos());
                for (Map.Entry<String, List<String>> pattern : patterns) {
                    int first = latest.size() - pattern.getValue().size();
                    if (first >= 0
                            && latest.stream()
                                    .skip(first)
                                    .map(Sequence::word)
                                    .toList()
                                    .equals(pattern.getValue())) {
                        next.accept(new Event(
                                event.time(),
                                pattern.getKey(),
                                (double) (event.time() - latest.get(first).time()) / 1e9));
                        latest.clear();
                    }
                }
            };
        });
    }

    /** A name with spaces is written with underscores. */
    public static String word(Event event) {
        return event.name().replace(' ', '_');
    }
}
