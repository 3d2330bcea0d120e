package org.sinew.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sinew.api.Durations;
import org.sinew.api.signal.Alignment;
import org.sinew.cli.internal.text.Json;
import org.sinew.cli.internal.text.Table;
import org.sinew.cli.internal.text.Words;
import org.sinew.engine.DataSet;
import org.sinew.engine.FileForm;
import org.sinew.engine.Sinew;
import org.sinew.engine.SyncOptions;
import org.sinew.engine.Synchronisation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sync",
        description = {
            "Find the offset and drift between sensors' clocks, from ordinary movement or from gestures.",
            "Give the files of devices that ran at the same time, or recordings that have several sensors each."
        },
        footer = {
            "  sinew sync wrist.csv hip.csv",
            "  sinew sync wrist.csv hip.csv -o together.sinew",
            "  sinew sync session/ --method events --set spotter=shake --reference wrist"
        })
final class SyncCommand implements Subcommand {
    @Parameters(arity = "1..*", paramLabel = "DATA", description = DataOptions.DATA)
    List<String> data = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE|FOLDER",
            order = 1,
            description = "Write the data on one clock, as 'sinew convert' does.")
    private @Nullable Path output;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            order = 2,
            description = "The format of a folder's files: csv (the default), arff, ts or sinew.")
    private @Nullable String to;

    @Option(
            names = "--method",
            paramLabel = "ID",
            order = 3,
            description = "movement (the default), or events for claps and shakes.")
    String method = SyncOptions.DEFAULT.method();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            order = 4,
            description = "Set a parameter of the method. Repeatable.")
    Map<String, String> parameters = new LinkedHashMap<>();

    @Option(
            names = "--reference",
            paramLabel = "NAME",
            order = 5,
            description = "The sensor or file whose clock is right (default: the first).")
    String reference = "";

    @Option(
            names = "--range",
            paramLabel = "TIME",
            order = 6,
            description = "The greatest offset to look for (default: 5min).")
    private @Nullable String range;

    @Mixin
    DataOptions reading = new DataOptions();

    @Override
    public void run(Root root) throws IOException {
        FileForm form = ConvertCommand.form(to, output);
        if (output != null) {
            ConvertCommand.checkTarget(output, data.toArray(String[]::new));
        }
        SyncOptions options = SyncOptions.DEFAULT.withMethod(method, parameters).withReference(reference);
        Sinew sinew = root.sinew();
        List<DataSet> sets = new ArrayList<>();
        try {
            data.forEach(name -> sets.add(reading.open(sinew, name)));
            Synchronisation found =
                    sinew.synchronise(sets, range == null ? options : options.withRange(Durations.parse(range)));
            if (output != null) {
                sinew.convert(found.aligned(), form, output);
                found.clocks().stream()
                        .filter(clock -> !clock.alignment().isDecided())
                        .forEach(clock -> root.terminal()
                                .warning(clock.sensor() + " in " + clock.recording() + " keeps its own times"));
                root.terminal().note("Wrote " + output);
            }
            root.terminal()
                    .print(
                            root.json()
                                    ? Json.text(found.clocks().stream()
                                                    .map(SyncCommand::json)
                                                    .toList()) + "\n"
                                    : text(found));
        } finally {
            for (DataSet set : sets) {
                set.close();
            }
        }
    }

    private static String status(Synchronisation.Clock clock) {
        return clock.reference() ? "reference" : clock.alignment().isDecided() ? "aligned" : "undecidable";
    }

    private static Json json(Synchronisation.Clock clock) {
        Alignment found = clock.alignment();
        return Json.object()
                .with("recording", clock.recording())
                .with("sensor", clock.sensor())
                .with("status", status(clock))
                .with("offset", found.isDecided() ? Duration.ofNanos(found.offset()) : Double.NaN)
                .with("at", Duration.ofNanos(found.at()))
                .with("driftPpm", found.isDecided() ? found.drift() * 1e6 : Double.NaN)
                .with("confidence", found.confidence())
                .with("via", clock.via())
                .with("reason", found.doubt());
    }

    private static String text(Synchronisation found) {
        Table table = new Table("Recording", "Sensor", ">Offset", ">Drift", ">Confidence", "");
        for (Synchronisation.Clock clock : found.clocks()) {
            Alignment own = clock.alignment();
            boolean shown = own.isDecided() && !clock.reference();
            table.row(
                    clock.recording(),
                    clock.sensor(),
                    shown ? String.format(Locale.ROOT, "%+.3f s", (double) own.offset() / 1e9) : "",
                    shown ? String.format(Locale.ROOT, "%+.0f ppm", own.drift() * 1e6) : "",
                    clock.reference() ? "" : Words.percent(own.confidence()),
                    shown
                            ? "matched with " + clock.via()
                            : status(clock) + (own.isDecided() ? "" : ": " + own.doubt()));
        }
        return table + "\nThe offset is what must be added to a sensor's first time, and the drift how that grows.\n";
    }
}
