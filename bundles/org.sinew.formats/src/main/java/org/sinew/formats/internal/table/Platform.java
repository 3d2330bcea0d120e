package org.sinew.formats.internal.table;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sinew.formats.internal.text.Lines;
import org.sinew.formats.internal.text.TextFile;

/**
 * Sensor Logger's uncalibrated acceleration is in g on an iPhone unless it was standardised. Only Metadata.csv tells.
 */
final class Platform {
    private Platform() {}

    static boolean givesMetres(TextFile table) throws IOException {
        Map<String, String> metadata = metadata(table);
        return "android".equals(metadata.get("platform")) || "true".equals(metadata.get("standardisation"));
    }

    static boolean isIphone(TextFile table) throws IOException {
        return "ios".equals(metadata(table).get("platform"));
    }

    private static Map<String, String> metadata(TextFile table) throws IOException {
        String name = "Metadata.csv";
        TextFile file = table.member().isEmpty()
                ? new TextFile(table.folder() + name, table.path().resolveSibling(name), table.encoding())
                : new TextFile(
                        table.folder() + name,
                        table.path(),
                        table.member().replaceFirst("[^/]*$", name),
                        table.encoding());
        List<String[]> rows = new ArrayList<>();
        try (Lines lines = file.open()) {
            while (rows.size() < 2 && lines.next()) {
                rows.add(lines.line()
                        .ascii()
                        .toLowerCase(Locale.ROOT)
                        .replace("\"", "")
                        .split("[,;\t]", -1));
            }
        } catch (NoSuchFileException e) {
            return Map.of();
        }
        Map<String, String> values = new HashMap<>();
        for (int c = 0; rows.size() == 2 && c < Math.min(rows.get(0).length, rows.get(1).length); c++) {
            values.put(rows.get(0)[c].strip(), rows.get(1)[c].strip());
        }
        return values;
    }
}
