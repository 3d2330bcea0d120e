package org.sinew.spotting.internal.grammar;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.data.Event;
import org.sinew.api.data.Packet;
import org.sinew.api.data.PortKind;
import org.sinew.api.data.Schema;
import org.sinew.api.stage.Delivery;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Processor;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;
import org.sinew.spotting.internal.detect.Sequence;

@Component
@Describe(
        id = "grammar",
        name = "Grammar",
        help =
                "Builds composite activities from events, by a probabilistic grammar. It gives an event at the last part of the longest run that is one, with the run's probability as its value.",
        parameters = GrammarNode.Parameters.class)
public final class GrammarNode implements Stage {
    /** A run is cut here, which bounds the parser's cubic time. */
    private static final int LONGEST_RUN = 200;

    public record Parameters(
            @Parameter(
                    help =
                            "Such as 'meal -> cook eat [0.7] | eat'. A name without a rule is an event's; other events are passed over.")
            List<String> rules,

            @Parameter(help = "The composites to report; by default that of the first rule.")
            List<String> goals,

            @Parameter(help = "A longer time between two events ends a run.", byDefault = "10min", min = 0)
            Duration gap) {
        public Parameters {
            numbers(new Grammar(rules), goals);
        }
    }

    private static List<Integer> numbers(Grammar grammar, List<String> goals) {
        for (String goal : goals) {
            if (grammar.number(goal) < 0 || !grammar.hasRules(grammar.number(goal))) {
                throw new BadInputException("the goal '" + goal + "' has no rule");
            }
        }
        return goals.isEmpty()
                ? List.of(0)
                : goals.stream().distinct().map(grammar::number).toList();
    }

    @Override
    public Ports ports() {
        return Ports.combining(PortKind.EVENTS, PortKind.EVENTS);
    }

    @Override
    public Step plan(List<Input> inputs, Context context) {
        Parameters given = context.parameters(Parameters.class);
        Grammar grammar = new Grammar(given.rules());
        return new Step.Ready(
                new Schema.Events(),
                (origin, next) -> new Runs(grammar, numbers(grammar, given.goals()), given.gap(), next));
    }

    /**
     * When a run can go no further, its longest part that is a composite is reported, and the events after that are
     * read again.
     */
    private static final class Runs implements Processor<Delivery> {
        private final Grammar grammar;
        private final List<Integer> goals;
        private final Duration gap;
        private final Consumer<Packet> next;
        private final List<Event> events = new ArrayList<>();
        private Chart chart;
        private int read;
        private int matched;
        private @Nullable Event match;

        Runs(Grammar grammar, List<Integer> goals, Duration gap, Consumer<Packet> next) {
            this.grammar = grammar;
            this.goals = goals;
            this.gap = gap;
            this.next = next;
            chart = new Chart(grammar, goals);
        }

        @Override
        public void accept(Delivery delivery) {
            Event event = delivery.first(Event.class);
            if (!events.isEmpty()
                    && event.time() - events.get(events.size() - 1).time() > gap.toNanos()) {
                finish();
            }
            int symbol = grammar.number(Sequence.word(event));
            if (symbol >= 0 && !grammar.hasRules(symbol)) {
                events.add(event);
                readOn();
            }
        }

        @Override
        public void finish() {
            while (!events.isEmpty()) {
                endRun();
                readOn();
            }
        }

        private void readOn() {
            while (read < events.size()) {
                Event event = events.get(read++);
                boolean fits = chart.scan(grammar.number(Sequence.word(event))) > 0;
                int best = IntStream.range(0, goals.size())
                        .boxed()
                        .max(Comparator.comparingDouble(chart::chanceOf))
                        .orElseThrow();
                if (fits && chart.chanceOf(best) > 0) {
                    match = new Event(event.time(), grammar.name(goals.get(best)), chart.chanceOf(best));
                    matched = read;
                }
                if (!fits || !chart.isOpen() || read == LONGEST_RUN) {
                    endRun();
                }
            }
        }

        private void endRun() {
            if (match != null) {
                next.accept(match);
            }
            events.subList(0, match == null ? 1 : matched).clear();
            chart = new Chart(grammar, goals);
            match = null;
            read = 0;
        }
    }
}
