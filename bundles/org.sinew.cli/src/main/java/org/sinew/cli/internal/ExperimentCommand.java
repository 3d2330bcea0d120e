package org.sinew.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.cli.internal.report.Origin;
import org.sinew.cli.internal.report.ReportPage;
import org.sinew.cli.internal.report.ReportText;
import org.sinew.cli.internal.text.Json;
import org.sinew.engine.ComponentInfo;
import org.sinew.engine.DataSet;
import org.sinew.engine.Report;
import org.sinew.engine.Sinew;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Unmatched;

@Command(
        name = "experiment",
        customSynopsis = "sinew experiment NAME [DATA] [OPTIONS]",
        description = {
            "Run one of the papers' studies, for tables and a report.",
            "Each has options of its own: 'sinew experiment' lists the studies with them."
        },
        footer = {
            "  sinew experiment",
            "  sinew experiment robustness recordings/ --report robustness.html",
            "  sinew experiment robustness sim: --methods hwc,robust --disturbances drop,rotate",
            "  sinew experiment displacement realdisp/ --activities 10 --classifiers knn"
        })
final class ExperimentCommand implements Subcommand {
    /** Only the experiment knows which of these are options, their values, or the data. */
    @Unmatched
    List<String> words = new ArrayList<>();

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            order = 1,
            description = "Also write a page with the tables and curves.")
    private @Nullable Path page;

    @Mixin
    DataOptions reading = new DataOptions();

    @Override
    public void run(Root root) throws IOException {
        Sinew sinew = root.sinew();
        List<ComponentInfo> experiments = sinew.components().stream()
                .filter(info -> info.kind().equals("experiment"))
                .toList();
        if (words.isEmpty()) {
            root.terminal()
                    .print(
                            root.json()
                                    ? Json.text(experiments.stream()
                                                    .map(ComponentsReport::json)
                                                    .toList()) + "\n"
                                    : ComponentsReport.text(experiments)
                                            + "\nGive a parameter as an option: sinew experiment NAME DATA --PARAMETER VALUE\n");
            return;
        }
        ExperimentCall call = ExperimentCall.parse(words, experiments);
        if (page != null) {
            DataOptions.checkOutput(page, call.data());
        }
        Report report;
        if (call.data().isEmpty()) {
            report = sinew.experiment(call.id(), call.parameters());
        } else {
            try (DataSet data = reading.open(sinew, call.data())) {
                report = sinew.experiment(call.id(), data, call.parameters());
            }
        }
        Origin origin = root.origin(call.id(), call.data());
        root.terminal()
                .printWithPage(
                        root.json() ? ReportText.json(report, origin) + "\n" : ReportText.text(report),
                        page,
                        () -> ReportPage.html(report, origin));
    }
}
