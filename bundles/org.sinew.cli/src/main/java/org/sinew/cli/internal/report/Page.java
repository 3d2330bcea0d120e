package org.sinew.cli.internal.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sinew.engine.Sinew;

/** The frame of a report: one page that needs no script, no network and no other file. */
final class Page {
    private final List<Section> sections = new ArrayList<>();

    private record Section(String title, String text, Consumer<Markup> content) {}

    /** With a {@code text} that says what the figures are; it may be empty. */
    Page section(String title, String text, Consumer<Markup> content) {
        sections.add(new Section(title, text, content));
        return this;
    }

    /** With what stands in the header between the origin and the links to the sections. */
    String html(String title, Origin origin, Consumer<Markup> summary) {
        Markup out = new Markup()
                .add("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .add("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
                .add("<title>{}</title>\n<style>\n", title)
                .add(style())
                .add("</style>\n</head>\n<body>\n<main>\n<header>\n<h1>{}</h1>\n<dl>\n", title)
                .add(
                        "<dt>Data</dt><dd>{}</dd>\n<dt>Seed</dt><dd>{}</dd>\n",
                        origin.data().isEmpty() ? "simulated" : origin.data(),
                        origin.seed())
                .add("<dt>Made by</dt><dd>Sinew {}</dd>\n<dt>To repeat</dt><dd><code>", Sinew.version());
        // Lines break between words, and not after an option's hyphens.
        origin.words().forEach(word -> out.add("<span>{}</span> ", word));
        out.add("</code></dd>\n</dl>\n");
        summary.accept(out);
        out.add("<nav>\n");
        for (int s = 0; s < sections.size(); s++) {
            out.add("<a href=\"#s{}\">{}</a>\n", s + 1, sections.get(s).title);
        }
        out.add("</nav>\n</header>\n");
        for (int s = 0; s < sections.size(); s++) {
            Section section = sections.get(s);
            out.add("<section id=\"s{}\">\n<h2>{}</h2>\n", s + 1, section.title);
            if (!section.text.isEmpty()) {
                out.add("<p>{}</p>\n", section.text);
            }
            section.content.accept(out);
            out.add("</section>\n");
        }
        return out.add("</main>\n</body>\n</html>\n").toString();
    }

    private static String style() {
        try (InputStream in = requireNonNull(Page.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
