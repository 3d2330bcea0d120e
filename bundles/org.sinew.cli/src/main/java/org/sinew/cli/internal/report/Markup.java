package org.sinew.cli.internal.report;

import java.util.Locale;
import org.sinew.cli.internal.text.Words;

/** HTML and SVG in the making. Whatever fills a template is escaped, so that users' text stays text. */
final class Markup {
    private final StringBuilder text = new StringBuilder();

    /** Adds a template of ours, with a value in place of each <code>{}</code>. */
    Markup add(String template, Object... values) {
        int from = 0;
        for (Object value : values) {
            int hole = template.indexOf("{}", from);
            text.append(template, from, hole).append(escaped(value));
            from = hole + 2;
        }
        text.append(template, from, template.length());
        return this;
    }

    private static String escaped(Object value) {
        return value instanceof Double number
                ? String.format(Locale.ROOT, "%.2f", number)
                : Words.printable(value.toString())
                        .replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;")
                        .replace("\"", "&quot;");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
