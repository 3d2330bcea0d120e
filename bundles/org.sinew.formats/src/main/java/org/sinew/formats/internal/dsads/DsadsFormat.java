package org.sinew.formats.internal.dsads;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Location;
import org.sinew.api.format.RecordingFormat;
import org.sinew.formats.internal.Folders;

/** Reads the Daily and Sports Activities data set in its published layout. */
@Component
@Describe(
        id = "dsads",
        name = "Daily and Sports Activities",
        help = "Reads the DSADS data set as published (aNN/pN/sNN.txt), or any part of it. Each segment of 5 s is a"
                + " recording.")
public final class DsadsFormat implements RecordingFormat {
    @Override
    public List<DataFile> open(Location location, Context context) throws IOException {
        if (location.path().isEmpty()) {
            return List.of();
        }
        SegmentSearch search = new SegmentSearch(context);
        List<SegmentFile> segments = search.find(location.path().get());
        if (segments.isEmpty() || segments.get(0).hasHeader()) {
            return List.of();
        }
        Folders.warnOfSkipped(search.strays(), "not in the layout of DSADS, aNN/pN/sNN.txt", context);
        return List.copyOf(segments);
    }
}
