package org.sinew.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sinew.api.BadInputException;

/** Variations of a chain, each a copy, and questions about one. No method changes its argument. */
public final class Chains {
    /** The most nodes in a chain file. */
    public static final int MOST_NODES = 1000;

    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}_-]{1,100}");

    private Chains() {}

    /** Whether a text can be a node's id. */
    public static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    public static Chain copy(Chain chain) {
        return EcoreUtil.copy(chain);
    }

    /**
     * The chain with one parameter set.
     *
     * @param assignment {@code NODE.PARAMETER=VALUE}; the items of a list are separated by commas
     */
    public static Chain with(Chain chain, String assignment) {
        int equals = assignment.indexOf('=');
        int dot = assignment.indexOf('.');
        if (dot < 1 || equals < dot + 2) {
            throw new BadInputException("'" + assignment + "' is not NODE.PARAMETER=VALUE, such as window.length=2s");
        }
        Chain copy = copy(chain);
        Node node = node(copy, assignment.substring(0, dot).strip());
        Setting setting = ChainFactory.eINSTANCE.createSetting();
        setting.setName(assignment.substring(dot + 1, equals).strip());
        setting.getValues().add(assignment.substring(equals + 1).strip());
        node.getSettings().removeIf(old -> old.getName().equals(setting.getName()));
        node.getSettings().add(setting);
        return copy;
    }

    /** The chain with several parameters set, in their order. */
    public static Chain with(Chain chain, List<String> assignments) {
        Chain changed = copy(chain);
        for (String assignment : assignments) {
            changed = with(changed, assignment);
        }
        return changed;
    }

    /** The part of a chain that leads to one node. */
    public static Chain upTo(Chain chain, String nodeId) {
        Chain copy = copy(chain);
        copy.getNodes().retainAll(leadingTo(node(copy, nodeId)));
        return copy;
    }

    /** A node and all that lead to it. These are the chain's own nodes, not copies. */
    public static Set<Node> leadingTo(Node last) {
        Set<Node> found = new HashSet<>();
        Deque<Node> toVisit = new ArrayDeque<>(List.of(last));
        while (!toVisit.isEmpty()) {
            Node node = toVisit.pop();
            if (found.add(node)) {
                toVisit.addAll(node.getInputs());
            }
        }
        return found;
    }

    private static Node node(Chain chain, String id) {
        List<String> ids = chain.getNodes().stream().map(Node::getId).toList();
        if (!ids.contains(id)) {
            throw new BadInputException((chain.getSource().isEmpty() ? "the chain" : chain.getSource())
                    + " has no node '" + id + "'; its nodes are " + String.join(", ", ids));
        }
        return chain.getNodes().get(ids.indexOf(id));
    }
}
