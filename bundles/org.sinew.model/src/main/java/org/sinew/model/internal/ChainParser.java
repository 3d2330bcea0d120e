package org.sinew.model.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sinew.api.BadInputException;
import org.sinew.model.Chain;
import org.sinew.model.ChainFactory;
import org.sinew.model.ChainResource;
import org.sinew.model.Chains;
import org.sinew.model.Node;
import org.sinew.model.Position;
import org.sinew.model.Setting;

/** Reads a chain file. It knows no component, so it keeps every node, setting and wire as written. */
public final class ChainParser {
    private static final List<String> CHAIN_KEYS = List.of("version", "name", "description", "nodes");
    private static final List<String> NODE_KEYS = List.of("id", "type", "from", "parameters", "note", "at");

    private final String source;

    private ChainParser(String source) {
        this.source = source;
    }

    public static Chain parse(InputStream in, String source) throws IOException {
        return new ChainParser(source).chain(JsonValue.read(in, source));
    }

    private Chain chain(JsonValue root) {
        checkVersion(root);
        checkKeys(root, CHAIN_KEYS, "a chain");
        JsonValue nodes = root.fields().get("nodes");
        if (nodes == null || !nodes.isArray()) {
            throw fault(nodes == null ? root : nodes, "a chain needs \"nodes\": [ ... ]");
        }
        if (nodes.items().size() > Chains.MOST_NODES) {
            throw fault(nodes, nodes.items().size() + " nodes, but a chain has at most " + Chains.MOST_NODES);
        }
        Chain chain = ChainFactory.eINSTANCE.createChain();
        chain.setSource(source);
        chain.setName(text(root, "name"));
        chain.setDescription(text(root, "description"));
        Map<String, Node> byId = new LinkedHashMap<>();
        for (JsonValue item : nodes.items()) {
            Node node = node(item);
            if (byId.put(node.getId(), node) != null) {
                throw fault(item, "a second node is called '" + node.getId() + "'; give each its own \"id\"");
            }
            chain.getNodes().add(node);
        }
        for (int n = 0; n < nodes.items().size(); n++) {
            wire(chain.getNodes().get(n), nodes.items().get(n), byId);
        }
        return chain;
    }

    private void checkVersion(JsonValue root) {
        JsonValue version = root.fields().get("version");
        if (version == null || !version.text().matches("[1-9]\\d{0,8}")) {
            throw fault(
                    version == null ? root : version,
                    "a chain begins {\"version\": " + ChainResource.VERSION + ", \"nodes\": [ ...");
        }
        if (Integer.parseInt(version.text()) > ChainResource.VERSION) {
            throw fault(
                    version,
                    "the chain has format version " + version.text() + ", but this Sinew reads up to "
                            + ChainResource.VERSION + "; use a newer Sinew");
        }
    }

    private Node node(JsonValue json) {
        checkKeys(json, NODE_KEYS, "a node");
        Node node = ChainFactory.eINSTANCE.createNode();
        node.setLine(json.line());
        node.setType(text(json, "type"));
        if (node.getType().isEmpty()) {
            throw fault(json, "a node needs a \"type\", as in {\"id\": \"window\", \"type\": \"sliding-window\"}");
        }
        node.setId(json.fields().containsKey("id") ? text(json, "id") : node.getType());
        if (!Chains.isId(node.getId())) {
            throw fault(json, "'" + node.getId() + "' cannot be an id; use letters, digits, - and _");
        }
        node.setNote(text(json, "note"));
        JsonValue parameters = json.fields().get("parameters");
        if (parameters != null) {
            if (!parameters.isObject()) {
                throw fault(parameters, "\"parameters\" takes names and values in braces, as in {\"length\": \"2s\"}");
            }
            Map<String, Setting> settings = new LinkedHashMap<>();
            settings(parameters, "", settings);
            node.getSettings().addAll(settings.values());
        }
        JsonValue at = json.fields().get("at");
        if (at != null) {
            node.setPosition(position(at));
        }
        return node;
    }

    /** Nested braces are another spelling of dotted names. */
    private void settings(JsonValue json, String prefix, Map<String, Setting> settings) {
        json.fields().forEach((key, value) -> {
            if (value.isObject()) {
                settings(value, prefix + key + ".", settings);
                return;
            }
            Setting setting = ChainFactory.eINSTANCE.createSetting();
            setting.setName(prefix + key);
            setting.setList(value.isArray());
            setting.getValues().addAll(scalars(value, prefix + key));
            if (settings.put(setting.getName(), setting) != null) {
                throw fault(value, "'" + setting.getName() + "' is set twice");
            }
        });
    }

    private Position position(JsonValue at) {
        if (at.items().size() != 2
                || !at.items().stream().allMatch(item -> item.text().matches("-?\\d{1,9}"))) {
            throw fault(at, "\"at\" takes two whole numbers, as in [40, 120]");
        }
        Position position = ChainFactory.eINSTANCE.createPosition();
        position.setX(Integer.parseInt(at.items().get(0).text()));
        position.setY(Integer.parseInt(at.items().get(1).text()));
        return position;
    }

    private void wire(Node node, JsonValue json, Map<String, Node> byId) {
        JsonValue from = json.fields().get("from");
        if (from == null) {
            return;
        }
        for (String id : scalars(from, "from")) {
            Node input = byId.get(id);
            if (input == null) {
                throw fault(
                        from,
                        "node '" + node.getId() + "' is wired from '" + id + "', but the nodes are "
                                + String.join(", ", byId.keySet()));
            }
            if (!node.getInputs().add(input)) {
                throw fault(from, "node '" + node.getId() + "' is wired from '" + id + "' twice");
            }
        }
    }

    private List<String> scalars(JsonValue value, String name) {
        List<JsonValue> items = value.isArray() ? value.items() : List.of(value);
        if (!items.stream().allMatch(JsonValue::isScalar)) {
            throw fault(value, "\"" + name + "\" takes a text, a number, true or false, or a list of those");
        }
        return items.stream().map(JsonValue::text).toList();
    }

    private String text(JsonValue object, String key) {
        JsonValue value = object.fields().get(key);
        if (value != null && !value.isScalar()) {
            throw fault(value, "\"" + key + "\" takes a text");
        }
        return value == null ? "" : value.text();
    }

    private void checkKeys(JsonValue object, List<String> known, String what) {
        object.fields().forEach((key, value) -> {
            if (!known.contains(key)) {
                throw fault(value, what + " has no \"" + key + "\"; it has " + String.join(", ", known));
            }
        });
    }

    private BadInputException fault(JsonValue place, String message) {
        return new BadInputException(source + " line " + place.line() + ": " + message);
    }
}
