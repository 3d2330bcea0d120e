package org.sinew.workbench.internal.document;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sinew.api.stage.Ports;
import org.sinew.model.Chain;
import org.sinew.model.Chains;
import org.sinew.model.Node;

/** A connection between two nodes. */
public record Wire(Node from, Node to) {
    public static List<Wire> all(Chain chain) {
        return chain.getNodes().stream()
                .flatMap(to -> to.getInputs().stream().map(from -> new Wire(from, to)))
                .toList();
    }

    /** Whether it can be added: the ports agree, and it neither repeats a wire nor closes a cycle. */
    public boolean fits(Function<Node, Optional<Ports>> ports) {
        return !to.getInputs().contains(from)
                && ports.apply(from)
                        .flatMap(out -> ports.apply(to).map(in -> in.accepts().contains(out.gives())))
                        .orElse(false)
                && !Chains.leadingTo(from).contains(to);
    }
}
