package org.sinew.crn.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Importer;

@Component
@Describe(
        id = "crn",
        name = "CRN Toolbox",
        help = "Translates a configuration of the CRN Toolbox, bare or as its Android app wraps it.")
public final class CrnImporter implements Importer {
    private static final Pattern MARK = Pattern.compile("\"(tasks|connections|CRNT)\"\\s*:");
    private static final Pattern OWN_MARK = Pattern.compile("\"nodes\"\\s*:");

    @Override
    public Optional<String> translate(Path file, Context context) throws IOException {
        String text = Value.textOf(file);
        if (!MARK.matcher(text).find() || OWN_MARK.matcher(text).find()) {
            return Optional.empty();
        }
        Value root = Value.read(file);
        Translation translation = new Translation(root.fields().getOrDefault("CRNT", root), context::warn);
        return Optional.of(translation.chain(String.valueOf(file.getFileName()).replaceFirst("(?i)\\.json$", "")));
    }
}
