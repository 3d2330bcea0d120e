package org.sinew.formats.internal.published;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.api.Context;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.Location;
import org.sinew.formats.internal.Folders;
import org.sinew.formats.internal.Listing;
import org.sinew.formats.internal.text.Lines;
import org.sinew.formats.internal.text.TextFile;

/** Finds a data set's files by their names, in a folder as it was downloaded or in any part of it. */
final class Release {
    private static final int DEEPEST = 4;

    private Release() {}

    /**
     * The files whose names fit, by subject. Files with a header are somebody's own tables, and not the data set.
     *
     * @param extras the names of the other files that the data set comes with
     */
    static List<Map.Entry<TextFile, Matcher>> find(Location location, Pattern names, String extras, Context context)
            throws IOException {
        if (location.path().isEmpty() || !mayHold(location.path().get(), names)) {
            return List.of();
        }
        List<Map.Entry<TextFile, Matcher>> found = new ArrayList<>();
        List<String> strays = new ArrayList<>();
        for (TextFile file : Listing.of(location.path().get(), false).files()) {
            String own = file.name().substring(file.folder().length());
            Matcher name = names.matcher(own.replaceFirst("(?i)\\.gz$", ""));
            if (name.matches()) {
                found.add(Map.entry(file, name));
            } else if (!own.matches("(?i)" + extras + "|.*\\.(zip|js|css|xml|mat)")) {
                strays.add(file.name());
            }
        }
        if (found.isEmpty() || hasHeader(found.get(0).getKey())) {
            return List.of();
        }
        Folders.warnOfSkipped(
                strays,
                "not named as the files of this data set are, such as "
                        + found.get(0).getKey().name(),
                context);
        found.sort(Comparator.comparing(
                        (Map.Entry<TextFile, Matcher> entry) -> entry.getKey().folder())
                .thenComparingInt(entry -> Integer.parseInt(entry.getValue().group("subject"))));
        return found;
    }

    private static boolean mayHold(Path path, Pattern names) throws IOException {
        try (Stream<Path> near = Files.walk(path, DEEPEST)) {
            return near.anyMatch(file -> names.matcher(Folders.name(file).replaceFirst("(?i)\\.gz$", ""))
                    .matches());
        } catch (UncheckedIOException e) {
            return false; // the format that takes the folder reports it
        }
    }

    private static boolean hasHeader(TextFile file) throws IOException {
        try (Lines lines = file.open()) {
            return lines.next() && lines.line().ascii().matches("\\s*\"?(?!NaN)\\p{Alpha}.*");
        }
    }

    static Sensor sensor(String name, String placement, double rateHz, Stream<List<Channel>> channels) {
        return new Sensor(
                name,
                placement,
                new Schema.Signal(channels.flatMap(List::stream).toList(), rateHz));
    }

    static List<Channel> numbered(String quantity, int count, String unit) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(part -> new Channel(quantity, String.valueOf(part), unit))
                .toList();
    }
}
