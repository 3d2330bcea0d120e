package org.sinew.formats.internal.realdisp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Location;
import org.sinew.api.format.RecordingFormat;
import org.sinew.formats.internal.Folders;
import org.sinew.formats.internal.text.TextFile;

/** Reads the REALDISP data set in its published layout. */
@Component
@Describe(
        id = "realdisp",
        name = "REALDISP",
        help =
                "Reads the REALDISP data set as published (subjectN_ideal.log, subjectN_self.log, subjectN_mutualK.log), or any part of it.")
public final class RealdispFormat implements RecordingFormat {
    private static final Pattern LOG = Pattern.compile("(?i)subject(\\d{1,6})_(ideal|self|mutual[4-7])\\.log");
    private static final int MOST_WRAPPERS = 4;

    @Override
    public List<DataFile> open(Location location, Context context) throws IOException {
        if (location.path().isEmpty()) {
            return List.of();
        }
        List<Path> entries = entries(location.path().get(), MOST_WRAPPERS);
        List<LogFile> logs = new ArrayList<>();
        List<String> strays = new ArrayList<>();
        for (Path entry : entries) {
            String name = Folders.name(entry);
            Matcher log = LOG.matcher(name);
            if (log.matches() && !Files.isDirectory(entry)) {
                logs.add(new LogFile(
                        new TextFile(name, entry, Optional.empty()), Integer.parseInt(log.group(1)), context));
            } else {
                strays.add(name);
            }
        }
        if (!logs.isEmpty()) {
            Folders.warnOfSkipped(strays, "not named as the logs of REALDISP are, such as subject1_ideal.log", context);
        }
        logs.sort(Comparator.comparingInt(LogFile::subject).thenComparing(LogFile::name));
        return List.copyOf(logs);
    }

    /** Goes down through a wrapping folder only if it stands alone, so as not to pick one data set out of several. */
    private static List<Path> entries(Path path, int wrappers) throws IOException {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        List<Path> entries;
        try (Stream<Path> all = Files.list(path)) {
            entries =
                    all.filter(entry -> !Folders.isClutter(Folders.name(entry))).toList();
        }
        return entries.size() == 1 && wrappers > 0 ? entries(entries.get(0), wrappers - 1) : entries;
    }
}
