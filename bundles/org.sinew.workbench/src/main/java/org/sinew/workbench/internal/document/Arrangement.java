package org.sinew.workbench.internal.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.sinew.model.Chain;
import org.sinew.model.Node;

/**
 * Lays a chain out from top to bottom: each node in a row below all its inputs, and as near under them as there is
 * room.
 */
final class Arrangement {
    static final int COLUMN = Spot.NODE_WIDTH + 32;
    static final int ROW = Spot.NODE_HEIGHT + 28;

    private Arrangement() {}

    static Map<Node, Spot> of(Chain chain) {
        Map<Node, Integer> depths = new HashMap<>();
        Map<Integer, List<Node>> rows = new TreeMap<>();
        for (Node node : chain.getNodes()) {
            rows.computeIfAbsent(depth(node, depths), row -> new ArrayList<>()).add(node);
        }
        Map<Node, Spot> spots = new HashMap<>();
        rows.forEach((depth, nodes) -> {
            ToIntFunction<Node> wanted = node -> (int) node.getInputs().stream()
                    .flatMap(input -> Stream.ofNullable(spots.get(input)))
                    .mapToInt(Spot::x)
                    .average()
                    .orElse(0);
            nodes.sort(Comparator.comparingInt(wanted));
            int[] xs = new int[nodes.size()];
            long pushed = 0;
            for (int n = 0; n < xs.length; n++) {
                int wish = wanted.applyAsInt(nodes.get(n));
                xs[n] = n == 0 ? wish : Math.max(wish, xs[n - 1] + COLUMN);
                pushed += xs[n] - wish;
            }
            for (int n = 0; n < xs.length; n++) {
                spots.put(nodes.get(n), new Spot(xs[n] - (int) (pushed / xs.length), depth * ROW));
            }
        });
        return spots;
    }

    /** A wire that closes a cycle counts as if it came from the top. */
    private static int depth(Node node, Map<Node, Integer> known) {
        Integer found = known.putIfAbsent(node, -1);
        if (found != null) {
            return found;
        }
        int depth = 0;
        for (Node input : node.getInputs()) {
            depth = Math.max(depth, depth(input, known) + 1);
        }
        known.put(node, depth);
        return depth;
    }
}
