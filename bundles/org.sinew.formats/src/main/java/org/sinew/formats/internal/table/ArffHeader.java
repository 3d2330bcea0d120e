package org.sinew.formats.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinew.formats.internal.text.Comments;
import org.sinew.formats.internal.text.Line;
import org.sinew.formats.internal.text.Lines;
import org.sinew.formats.internal.text.Separator;
import org.sinew.formats.internal.text.TextFile;
import org.sinew.formats.internal.text.Texts;

/**
 * What stands above {@code @data} in Weka's format.
 *
 * @param attributes without those inside a relational one
 * @param dataLine the number of the line that says {@code @data}
 */
public record ArffHeader(List<Attribute> attributes, long dataLine) {
    private static final int MOST_LINES = 1_000_000;
    private static final Pattern NAME =
            Pattern.compile("(?i)@attribute\\s+(?:(['\"])(.*?)(?<!\\\\)\\1|([^\\s{]+))\\s*(.*)");
    private static final Pattern STEP = Pattern.compile("(?i)(att|attr|t|channel_\\d+_)\\d+");
    private static final int FEWEST_STEPS = 8;

    /** A column, with its type in lower case as written; some files leave the type out. */
    public record Attribute(String name, String type) {
        boolean isText() {
            return type.isEmpty() || type.startsWith("{") || type.startsWith("string");
        }
    }

    static boolean begins(List<Line> head) {
        return head.stream()
                .filter(line -> Comments.markLength(line) == 0)
                .limit(1)
                .anyMatch(line -> line.ascii().strip().toLowerCase(Locale.ROOT).startsWith("@relation"));
    }

    public static ArffHeader read(TextFile file) throws IOException {
        List<Attribute> attributes = new ArrayList<>();
        boolean nested = false;
        try (Lines lines = file.open()) {
            while (lines.number() < MOST_LINES && lines.next()) {
                String line = Texts.plain(lines.line()).strip();
                String lower = line.toLowerCase(Locale.ROOT);
                Matcher declared = NAME.matcher(line);
                if (lower.startsWith("@data") && !attributes.isEmpty()) {
                    return new ArffHeader(List.copyOf(attributes), lines.number());
                } else if (lower.startsWith("@end")) {
                    nested = false;
                } else if (!nested && declared.matches()) {
                    String name = declared.group(3) == null ? declared.group(2).replace("\\", "") : declared.group(3);
                    attributes.add(new Attribute(name, declared.group(4).toLowerCase(Locale.ROOT)));
                    nested = declared.group(4).toLowerCase(Locale.ROOT).startsWith("relational");
                }
            }
        }
        throw file.fault("ARFF has @attribute lines and then @data, but this does not");
    }

    public boolean isRelational() {
        return attributes.stream().anyMatch(attribute -> attribute.type().startsWith("relational"));
    }

    /**
     * Whether each row is a whole series: relational, or with columns such as att1, att2 and so on before the class.
     */
    public boolean holdsSeries() {
        return isRelational()
                || (attributes.size() > FEWEST_STEPS
                        && attributes.stream()
                                .limit(attributes.size() - 1L)
                                .allMatch(attribute ->
                                        STEP.matcher(attribute.name()).matches()));
    }

    /** As a table with a row for each sample. By Weka's custom, a last attribute of text is the class. */
    Dialect dialect(Hints hints) {
        List<String> names =
                new ArrayList<>(attributes.stream().map(Attribute::name).toList());
        boolean labelled = names.stream()
                .map(Column::of)
                .anyMatch(column -> Vocabulary.LABELS.contains(column.key())
                        || column.isCalled(hints.roles.getOrDefault("label", "label")));
        Attribute last = attributes.get(attributes.size() - 1);
        if (!labelled && last.isText() && !Column.isFamiliar(last.name())) {
            names.set(names.size() - 1, "class");
        }
        return new Dialect(Separator.COMMA, dataLine, hints.columns.isEmpty() ? names : hints.columns, List.of(), true);
    }
}
