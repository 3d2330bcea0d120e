package org.sinew.formats.internal.published;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Location;
import org.sinew.api.format.RecordingFormat;
import org.sinew.formats.internal.table.FixedColumns;
import org.sinew.formats.internal.table.TimeScale;
import org.sinew.formats.internal.text.TextFile;

/** Reads OPPORTUNITY (Roggen et al. 2010) as its column_names.txt and label_legend.txt describe it. */
@Component
@Describe(
        id = "opportunity",
        name = "OPPORTUNITY",
        help =
                "Reads the OPPORTUNITY data set as published (SN-ADLK.dat and SN-Drill.dat, with 250 columns), or any part of it.",
        parameters = OpportunityFormat.Parameters.class)
public final class OpportunityFormat implements RecordingFormat {
    private static final Pattern RUN = Pattern.compile("(?i)S(?<subject>\\d{1,3})-(ADL\\d|Drill)\\.dat");
    private static final String EXTRAS = "column_names.txt|label_legend.txt";

    /** Which sensors are read. */
    public enum Reach {
        BODY,
        ALL
    }

    public record Parameters(
            @Parameter(
                    help =
                            "The labels: locomotion, gestures, high-level, left-arm, left-object, right-arm or right-object, or the data set's name for one.",
                    byDefault = "locomotion")
            String track,

            @Parameter(
                    help =
                            "The sensors: those on the body, or also those on objects and furniture and the location tags.",
                    byDefault = "body")
            Reach reach) {}

    @Override
    public List<DataFile> open(Location location, Context context) throws IOException {
        List<Map.Entry<TextFile, Matcher>> runs = Release.find(location, RUN, EXTRAS, context);
        if (runs.isEmpty()) {
            return List.of();
        }
        Parameters given = context.parameters(Parameters.class);
        OpportunityTrack track = OpportunityTrack.called(given.track());
        FixedColumns columns = new FixedColumns(
                "an OPPORTUNITY run",
                250,
                OpportunitySensors.of(given.reach()),
                1,
                TimeScale.MS,
                track.column(),
                track.legend());
        List<String> notes = List.of(
                "the labels are those of the track " + track.id() + "; --track chooses another",
                given.reach() == Reach.BODY
                        ? "only the sensors on the body are read; --read reach=all adds objects, furniture and location tags"
                        : "the reed switches are one sensor",
                "values are as published: rates of turn, magnetic fields and quaternions are a thousand times the device's");
        return runs.stream()
                .map(run -> columns.file(run.getKey(), "S" + run.getValue().group("subject"), notes, context))
                .toList();
    }
}
