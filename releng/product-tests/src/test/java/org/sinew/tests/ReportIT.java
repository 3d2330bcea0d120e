package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.testkit.RealData;

class ReportIT {
    @TempDir
    Path folder;

    @Test
    void aBrowserShowsTheWholeReportWithLabelsAsText() throws IOException {
        String browser = Stream.of("/usr/bin/chromium", "/usr/bin/chromium-browser")
                .filter(path -> new File(path).canExecute())
                .findFirst()
                .orElse("");
        RealData.require(!browser.isEmpty(), "install chromium");
        Tables.twoPeople(folder, "<b>", "=1+1");
        Product.Result result = Product.sinew(
                folder,
                "tune forest data --set window.length=1s --grid classifier.trees=5,20 --report r.html -o best.chain --json");
        assertThat(result.number("weightedAuc")).isEqualTo(1);
        assertThat(Files.readString(folder.resolve("r.html")))
                .doesNotContain("<script", "src=", "http:", "https:", "url(", "@import");

        // The probe is added to a copy, and reports what the browser made of the page.
        Files.writeString(folder.resolve("probe.html"), Files.readString(folder.resolve("r.html")) + """
                <script>
                const all = query => [...document.querySelectorAll(query)];
                const shown = query => all(query).filter(e => e.getBoundingClientRect().width > 0).length;
                document.body.textContent = ['PROBE', all('.matrix tbody th').map(e => e.textContent), all('section b').length,
                  shown('.multiples polyline'), shown('.ward .bar'), shown('svg[aria-label^=Timeline]'), shown('.ranks h3'),
                  JSON.parse(document.getElementById('chain').textContent).nodes.length,
                  document.documentElement.scrollWidth <= innerWidth, performance.getEntriesByType('resource').length].join('|');
                </script>""");
        String page = Product.run(new ProcessBuilder(
                        browser,
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--host-resolver-rules=MAP * ~NOTFOUND",
                        "--no-proxy-server",
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--window-size=1100,800",
                        "--dump-dom",
                        folder.resolve("probe.html").toUri().toString()))
                .text();
        assertThat(page).contains("PROBE|&lt;b&gt;,=1+1|0|2|6|2|4|7|true|0");
        assertThat(Product.sinew(folder, "features best.chain data").text()).contains(",<b>\n", ",'=1+1\n");
    }
}
