package org.sinew.formats.internal.series;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sinew.api.BadInputException;
import org.sinew.api.format.Feed;
import org.sinew.formats.internal.table.ArffHeader;
import org.sinew.formats.internal.text.Lines;
import org.sinew.formats.internal.text.TextFile;

/**
 * How the series of a file are written.
 *
 * @param dataLine the number of the line that says {@code @data}
 * @param labelled whether each line ends with a class
 */
record Notation(Form form, long dataLine, boolean labelled) {
    private static final int MOST_HEADER_LINES = 10_000;

    enum Form {
        /** {@code 1,2,3:4,5,6:walk} */
        TS,

        /** {@code '1,2,3\n4,5,6',walk} */
        RELATIONAL,

        /** {@code 1,2,3,walk} */
        FLAT
    }

    /** One line's dimensions, each with commas between its values, and its label. */
    record Series(List<String> dimensions, String label) {}

    /** Empty for a file that holds no series. */
    static Optional<Notation> of(TextFile file, boolean ts) throws IOException {
        if (!ts) {
            ArffHeader header = ArffHeader.read(file);
            if (header.isRelational()
                    && (header.attributes().size() > 2
                            || !header.attributes().get(0).type().startsWith("relational"))) {
                throw file.fault("a relational ARFF file is read if it has the series first, and then at most a class");
            }
            return header.holdsSeries()
                    ? Optional.of(new Notation(
                            header.isRelational() ? Form.RELATIONAL : Form.FLAT,
                            header.dataLine(),
                            header.attributes().size() > 1))
                    : Optional.empty();
        }
        boolean labelled = false;
        try (Lines lines = file.open()) {
            while (lines.number() < MOST_HEADER_LINES && lines.next()) {
                String line = lines.line().ascii().strip().toLowerCase(Locale.ROOT);
                if (line.matches("@timestamps\\s+true.*")) {
                    throw file.fault(lines.number(), "series with timestamps are not read; save them as tables");
                } else if (line.startsWith("@data")) {
                    return Optional.of(new Notation(Form.TS, lines.number(), labelled));
                }
                labelled |= line.matches("@(class|target)label\\s+true.*");
            }
        }
        return Optional.empty();
    }

    Series split(String line) {
        int cut = !labelled
                ? line.length()
                : switch (form) {
                    case TS -> line.lastIndexOf(':');
                    case RELATIONAL -> line.indexOf(',', Math.max(0, line.indexOf(line.charAt(0), 1)));
                    case FLAT -> line.lastIndexOf(',');
                };
        if (cut < 0) {
            throw new BadInputException("the series has no class after it");
        }
        String values = line.substring(0, cut).strip();
        String label = line.substring(Math.min(line.length(), cut + 1)).strip().replaceFirst("^(['\"])(.*)\\1$", "$2");
        List<String> dimensions = switch (form) {
            case TS -> List.of(values.split(":", -1));
            case RELATIONAL -> List.of(values.replaceAll("^['\"]|['\"]$", "").split("\\\\n", -1));
            case FLAT -> List.of(values);
        };
        return new Series(dimensions, label.equals("?") ? Feed.UNLABELLED : label);
    }
}
