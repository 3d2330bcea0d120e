package org.sinew.engine.internal.plan;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sinew.api.BadInputException;
import org.sinew.api.Importer;
import org.sinew.api.Preset;
import org.sinew.engine.internal.component.Binding;
import org.sinew.engine.internal.component.Names;
import org.sinew.engine.internal.data.Opener;
import org.sinew.engine.internal.work.Job;
import org.sinew.model.Chain;
import org.sinew.model.ChainResource;

/** Finds a chain by its name: a file, another tool's configuration, or a preset. */
public final class ChainSource {
    private ChainSource() {}

    public static Chain preset(Job job, String id) {
        Map<String, Preset> presets = job.components().of(Preset.class);
        Preset preset = presets.get(id);
        if (preset == null) {
            throw new BadInputException("'" + id + "' is neither a chain file nor a preset; "
                    + Names.advice(id, presets.keySet(), "the presets are " + Names.list(presets.keySet())));
        }
        try (InputStream in = preset.open()) {
            return unplaced(ChainResource.read(in, "preset " + id));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the preset " + id, e);
        }
    }

    public static Chain named(Job job, String fileOrPreset) {
        File file = new File(fileOrPreset);
        if (!file.exists() || file.isDirectory()) {
            return preset(job, fileOrPreset);
        }
        try {
            Optional<Chain> imported = imported(job, file.toPath());
            return imported.isPresent() ? imported.get() : ChainResource.read(file.toPath());
        } catch (IOException e) {
            throw Opener.unreadable(fileOrPreset, e);
        }
    }

    public static Optional<Chain> imported(Job job, Path file) throws IOException {
        for (Importer importer :
                Files.isRegularFile(file) ? job.components().of(Importer.class).values() : List.<Importer>of()) {
            Optional<String> text = importer.translate(
                    file, new Binding(job, importer, Map.of(), new Binding.Site("", 0, done -> {})).context());
            if (text.isPresent()) {
                return Optional.of(unplaced(ChainResource.read(
                        new ByteArrayInputStream(text.get().getBytes(StandardCharsets.UTF_8)), file.toString())));
            }
        }
        return Optional.empty();
    }

    /** The user has no file in which these lines are. */
    private static Chain unplaced(Chain chain) {
        chain.getNodes().forEach(node -> node.setLine(0));
        return chain;
    }
}
