package org.sinew.cli.internal.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sinew.cli.internal.text.Words;
import org.sinew.engine.Inspection;
import org.sinew.model.Chain;
import org.sinew.model.ChainResource;

/**
 * What went into an evaluation.
 *
 * @param chain with every parameter written out
 * @param data by name: the training data, and then any separate test data
 */
public record Recipe(Chain chain, Map<String, Inspection> data, List<String> warnings) {
    void draw(Markup out) {
        data.forEach((name, found) -> {
            out.add("<h3>{}</h3>\n<dl>\n", name)
                    .add(
                            "<dt>Read as</dt><dd>{}: {}, {}</dd>\n",
                            found.format(),
                            Words.count(found.recordings(), "recording"),
                            Words.time(found.duration()))
                    .add(
                            "<dt>Subjects</dt><dd>{}</dd>\n",
                            found.subjects().isEmpty() ? "none named" : String.join(", ", found.subjects()))
                    .add(
                            "<dt>Sensors</dt><dd>{}</dd>\n",
                            found.sensors().stream()
                                    .map(sensor -> sensor.name() + " ("
                                            + Words.count(sensor.channels().size(), "channel") + " at "
                                            + Words.number(sensor.rateHz()) + " Hz)")
                                    .collect(Collectors.joining(", ")))
                    .add(
                            "<dt>Fingerprint</dt><dd><code>{}</code>, as <code>sinew inspect --json</code> gives it</dd>\n",
                            found.fingerprint());
            if (!found.assumptions().isEmpty()) {
                out.add("<dt>Assumed</dt><dd>{}</dd>\n", String.join("; ", found.assumptions()));
            }
            out.add("</dl>\n");
        });
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try {
            ChainResource.write(chain, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.add(
                "<h3>The chain</h3>\n<p>With every parameter written out. Saved as a file, it serves as CHAIN.</p>\n<pre id=\"chain\">");
        text.toString(StandardCharsets.UTF_8).lines().forEach(line -> out.add("{}\n", line));
        out.add("</pre>\n");
    }
}
