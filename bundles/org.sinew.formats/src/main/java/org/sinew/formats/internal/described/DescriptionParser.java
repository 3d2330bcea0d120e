package org.sinew.formats.internal.described;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sinew.api.BadInputException;
import org.sinew.formats.internal.table.Hints;
import org.sinew.formats.internal.text.Lines;
import org.sinew.formats.internal.text.TextFile;
import org.sinew.formats.internal.text.Texts;

/** Reads a description's JSON. It may have comments and trailing commas, as files that people type do. */
final class DescriptionParser {
    private static final int MOST_CHARACTERS = 1 << 20;
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private final JsonParser in;
    private final List<Table> tables = new ArrayList<>();
    private Optional<Intervals.Source> intervals = Optional.empty();

    private static final class Table {
        private final Hints hints = new Hints();
        private String files = "";
    }

    private DescriptionParser(JsonParser in) {
        this.in = in;
    }

    static Description parse(Path file, String name, Path root, String only) throws IOException {
        TextFile source = new TextFile(name, file, Optional.empty());
        try (JsonParser in = JSON.createParser(text(source))) {
            try {
                return new DescriptionParser(in).whole(name, root, only);
            } catch (JsonProcessingException e) {
                throw new BadInputException(
                        source.place(in.currentLocation().getLineNr()) + ": this is not JSON: "
                                + e.getOriginalMessage()
                                        .lines()
                                        .findFirst()
                                        .orElse("")
                                        .replaceFirst(" \\(start marker.*", ""),
                        e);
            } catch (BadInputException e) {
                throw new BadInputException(
                        source.place(in.currentTokenLocation().getLineNr()) + ": " + e.getMessage(), e);
            }
        }
    }

    private static String text(TextFile file) throws IOException {
        StringBuilder text = new StringBuilder();
        try (Lines lines = file.open()) {
            while (lines.next()) {
                text.append(Texts.plain(lines.line())).append('\n');
                if (text.length() > MOST_CHARACTERS) {
                    throw file.fault("a description has at most 1 MiB; is this one?");
                }
            }
        }
        return text.toString();
    }

    private Description whole(String name, Path root, String only) throws IOException {
        in.nextToken();
        Table top = table(true);
        if (in.nextToken() != null) {
            throw new BadInputException("there is more after the closing brace");
        }
        List<Description.Kind> kinds = new ArrayList<>();
        for (Table table : tables.isEmpty() ? List.of(top) : tables) {
            String files = table.files.isEmpty() ? top.files : table.files;
            kinds.add(new Description.Kind(
                    PathPattern.of(files.isEmpty() ? "**/*.csv" : files), table.hints.over(top.hints)));
        }
        return new Description(name, root, only, kinds, intervals);
    }

    private Table table(boolean top) throws IOException {
        Table table = new Table();
        Hints hints = table.hints;
        members(name -> {
            switch (top || !name.matches("version|tables|intervals") ? name : "") {
                case "version" -> version();
                case "tables" -> items(() -> tables.add(table(false)));
                case "intervals" -> intervals = Optional.of(intervals());
                case "files" -> {
                    table.files = scalar();
                    PathPattern.of(table.files);
                }
                case "columns" -> columns(hints);
                case "units" -> members(quantity -> hints.unit(quantity, scalar()));
                case "labels" -> members(code -> hints.label(code, scalar()));
                case "ignore" -> items(() -> hints.set(name, scalar()));
                default -> hints.set(name, scalar());
            }
        });
        return table;
    }

    private void version() throws IOException {
        if (!scalar().equals(String.valueOf(Description.VERSION))) {
            throw new BadInputException("this Sinew reads descriptions of version " + Description.VERSION + ", not "
                    + Texts.quote(scalar()));
        }
    }

    private void columns(Hints hints) throws IOException {
        if (in.currentToken() == JsonToken.START_ARRAY) {
            List<String> names = new ArrayList<>();
            items(() -> names.add(scalar()));
            hints.columns(names);
        } else {
            members(column -> hints.rename(column, scalar()));
        }
    }

    private Intervals.Source intervals() throws IOException {
        Hints hints = new Hints();
        Map<String, String> own = new HashMap<>(Map.of("file", "", "unit", "", "between", "", "relative", ""));
        if (in.currentToken() == JsonToken.VALUE_STRING) {
            own.put("file", scalar());
        } else {
            members(name -> {
                if (own.containsKey(name)) {
                    own.put(name, scalar());
                } else if (name.equals("columns")) {
                    columns(hints);
                } else {
                    hints.set(name, scalar());
                }
            });
        }
        return Intervals.Source.of(own, hints);
    }

    private interface Member {
        void read(String name) throws IOException;
    }

    private interface Item {
        void read() throws IOException;
    }

    private void members(Member member) throws IOException {
        if (in.currentToken() != JsonToken.START_OBJECT) {
            throw new BadInputException(
                    "names and values in braces belong here, such as {\"files\": \"{subject}/{label}.csv\"}");
        }
        while (in.nextToken() == JsonToken.FIELD_NAME) {
            String name = in.currentName();
            in.nextToken();
            member.read(name);
        }
    }

    private void items(Item item) throws IOException {
        if (in.currentToken() != JsonToken.START_ARRAY) {
            throw new BadInputException("a list in square brackets belongs here");
        }
        while (in.nextToken() != JsonToken.END_ARRAY) {
            item.read();
        }
    }

    private String scalar() throws IOException {
        if (!in.currentToken().isScalarValue()) {
            throw new BadInputException("a single value belongs here");
        }
        return Normalizer.normalize(in.getText(), Normalizer.Form.NFC);
    }
}
