package org.sinew.sinks.internal;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.sinew.api.BadInputException;
import org.sinew.api.Part;
import org.sinew.api.live.Encoder;
import org.sinew.api.live.Outlet;
import org.sinew.api.live.Output;

/** A file for each lane, made when the lane first gives something. */
final class FilePerLane implements Outlet {
    static final String SENSOR = "{sensor}";

    private static final int MOST_FILES = 1000;
    private static final int LONGEST_NAME = 60;
    private static final Pattern UNSAFE = Pattern.compile("^-|[^\\p{L}\\p{N}_-]");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)con|prn|aux|nul|com\\d|lpt\\d");

    private final String template;
    private final Part<Encoder> encoder;
    private final boolean overwrite;
    private final Map<String, FileOutlet> files = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();

    FilePerLane(String template, Part<Encoder> encoder, boolean overwrite) throws IOException {
        this.template = template;
        this.encoder = encoder;
        this.overwrite = overwrite;
        FileOutlet.makeFolderFor(Path.of(template.substring(0, template.indexOf(SENSOR)) + "_"));
    }

    /** A name that stays in its folder on any system. */
    static String safe(String lane) {
        String name = UNSAFE.matcher(lane.substring(0, Math.min(lane.length(), LONGEST_NAME)))
                .replaceAll("_");
        return name.isEmpty() ? "all" : WINDOWS_DEVICE.matcher(name).matches() ? "_" + name : name;
    }

    @Override
    public synchronized void write(Output output) throws IOException {
        FileOutlet file = files.get(output.lane());
        if (file == null) {
            file = FileOutlet.open(newPath(output.lane()), encoder, overwrite);
            files.put(output.lane(), file);
        }
        file.write(output);
    }

    private Path newPath(String lane) {
        if (files.size() == MOST_FILES) {
            throw new BadInputException(
                    "more than " + MOST_FILES + " sensors need a file; write one .jsonl file instead");
        }
        String name = safe(lane);
        for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
            name = safe(lane) + "-" + n;
        }
        try {
            return Path.of(template.replace(SENSOR, name));
        } catch (InvalidPathException e) {
            // Java cannot spell other letters in file names under the POSIX locale.
            return newPath(name.replaceAll("\\P{ASCII}", "_"));
        }
    }

    @Override
    public synchronized void flush() throws IOException {
        for (FileOutlet file : files.values()) {
            file.flush();
        }
    }

    @Override
    public synchronized void close() throws IOException {
        IOException failure = null;
        for (FileOutlet file : files.values()) {
            try {
                file.close();
            } catch (IOException e) {
                failure = e;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }
}
