package org.sinew.formats.internal.wav;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Location;
import org.sinew.api.format.RecordingFormat;
import org.sinew.formats.internal.Listing;
import org.sinew.formats.internal.text.TextFile;

@Component
@Describe(
        id = "wav",
        name = "WAV sound",
        help =
                "Reads a .wav file, or a folder of them, as the sensor microphone, with values from -1 to 1. It is live as replay:FILE.wav.")
public final class WavFormat implements RecordingFormat {
    /** Just before tables. */
    @Override
    public int priority() {
        return -90;
    }

    /** A folder with tables too is theirs: apps put a sound file beside them. */
    @Override
    public List<DataFile> open(Location location, Context context) throws IOException {
        List<TextFile> files = location.path().isEmpty()
                ? List.of()
                : Listing.of(location.path().get(), false).files();
        return files.stream()
                        .allMatch(file -> file.name().toLowerCase(Locale.ROOT).endsWith(".wav"))
                ? files.stream()
                        .<DataFile>map(file -> new WavFile(file.name(), file.path(), context))
                        .toList()
                : List.of();
    }
}
