package org.sinew.robust.internal.signals;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.PortKind;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Window;
import org.sinew.api.stage.Input;
import org.sinew.api.stage.Ports;
import org.sinew.api.stage.Stage;
import org.sinew.api.stage.Step;

/** A signal's quantity names all that it is made from, as in {@code gyro+acc}, so that a fault can be traced to it. */
@Component
@Describe(
        id = "invariant-signals",
        name = "Rotation-invariant signals",
        help =
                "Replaces each window's axes by signals that no turning of the sensor can change, such as the parts along and across gravity.")
public final class InvariantSignals implements Stage {
    private static final String ACC = Channel.ACCELERATION;
    private static final String GYRO = Channel.RATE_OF_TURN;
    private static final String MAG = Channel.MAGNETIC_FIELD;

    private record Derived(Channel channel, Function<View, double[]> formula) {}

    /** One window, with what several signals share. */
    private static final class View {
        private final Block block;
        private final Map<String, Triples> raw = new HashMap<>();
        private final Map<String, Triples> centred = new HashMap<>();
        private final Map<String, double[]> directions = new HashMap<>();
        private final Map<String, double[]> mainAxes = new HashMap<>();

        View(Block block, Map<String, List<Integer>> vectors) {
            this.block = block;
            vectors.forEach((quantity, channels) -> {
                Triples triples = Triples.of(block, channels);
                double[] mean = triples.mean();
                raw.put(quantity, triples);
                centred.put(quantity, triples.minus(mean));
                directions.put(quantity, Triples.unit(mean));
            });
        }

        Triples raw(String quantity) {
            return requireNonNull(raw.get(quantity));
        }

        Triples centred(String quantity) {
            return requireNonNull(centred.get(quantity));
        }

        double[] direction(String quantity) {
            return requireNonNull(directions.get(quantity));
        }

        double[] mainAxis(String quantity) {
            return mainAxes.computeIfAbsent(
                    quantity, absent -> centred(quantity).mainAxis());
        }
    }

    @Override
    public Ports ports() {
        return Ports.of(PortKind.WINDOWS, PortKind.WINDOWS);
    }

    @Override
    public Step plan(List<Input> inputs, Context context) {
        Schema.Signal signal = ((Schema.Windows) inputs.get(0).schema()).signal();
        Map<String, List<Integer>> vectors = signal.vectors();
        List<Derived> derived = new ArrayList<>();
        vectors.forEach((quantity, axes) -> derived.addAll(alone(quantity, axes.size(), signal.rateHz())));
        derived.addAll(
                together(quantity -> vectors.getOrDefault(quantity, List.of()).size() == 3));
        for (int c = 0; c < signal.channels().size(); c++) {
            int channel = c;
            if (!vectors.containsKey(signal.channels().get(c).quantity())) {
                derived.add(new Derived(signal.channels().get(c), view -> view.block.channel(channel)));
            }
        }
        Schema.Signal output =
                new Schema.Signal(derived.stream().map(Derived::channel).toList(), signal.rateHz());
        return new Step.Ready(new Schema.Windows(output), (origin, next) -> delivery -> {
            Window window = delivery.first(Window.class);
            View view = new View(window.samples(), vectors);
            double[][] channels =
                    derived.stream().map(each -> each.formula().apply(view)).toArray(double[][]::new);
            next.accept(new Window(window.span(), new Block(window.samples().times(), channels)));
        });
    }

    private static List<Derived> alone(String quantity, int axes, double rateHz) {
        List<Derived> derived = new ArrayList<>();
        boolean moving = !quantity.equals(MAG);
        // Two axes are usually raw counts with an offset, so only their movement about the mean is of use.
        if (axes == 3) {
            derived.add(signal(quantity, "norm", view -> view.raw(quantity).norm()));
        }
        if (axes < 3 || !moving) {
            derived.add(signal(quantity, "swing", view -> view.centred(quantity).norm()));
        }
        if (moving) {
            derived.add(signal(quantity, "main", view -> view.centred(quantity).along(view.mainAxis(quantity))));
            derived.add(signal(quantity, "side", view -> view.centred(quantity).across(view.mainAxis(quantity))));
        }
        if (quantity.equals(ACC)) {
            derived.add(
                    signal(ACC, "change", view -> view.raw(ACC).change(rateHz).norm()));
        }
        return derived;
    }

    /**
     * The window's mean acceleration stands for gravity. The mean magnetic field is a second reference, for when that
     * fails.
     */
    private static List<Derived> together(Predicate<String> has) {
        List<Derived> derived = new ArrayList<>();
        for (List<String> pair :
                List.of(List.of(ACC, ACC), List.of(GYRO, ACC), List.of(MAG, ACC), List.of(GYRO, MAG))) {
            String quantity = pair.get(0);
            String reference = pair.get(1);
            String name = quantity.equals(reference) ? quantity : quantity + "+" + reference;
            if (has.test(quantity) && has.test(reference)) {
                derived.add(signal(name, "along", view -> view.raw(quantity).along(view.direction(reference))));
                if (!quantity.equals(MAG)) {
                    derived.add(
                            signal(name, "across", view -> view.raw(quantity).across(view.direction(reference))));
                }
            }
        }
        if (has.test(ACC) && has.test(GYRO)) {
            derived.add(signal("gyro+acc", "dot", view -> view.raw(ACC).dot(view.raw(GYRO))));
            derived.add(signal("gyro+acc", "twist", view -> view.raw(ACC).twist(view.raw(GYRO), view.direction(ACC))));
        }
        return derived;
    }

    private static Derived signal(String quantity, String name, Function<View, double[]> formula) {
        return new Derived(new Channel(quantity, name, ""), formula);
    }
}
