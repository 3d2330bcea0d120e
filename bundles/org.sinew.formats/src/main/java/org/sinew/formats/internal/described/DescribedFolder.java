package org.sinew.formats.internal.described;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.format.DataFile;
import org.sinew.formats.internal.Folders;
import org.sinew.formats.internal.Listing;
import org.sinew.formats.internal.table.Hints;
import org.sinew.formats.internal.table.MergedTables;
import org.sinew.formats.internal.table.TableFile;
import org.sinew.formats.internal.text.TextFile;
import org.sinew.formats.internal.text.Texts;

/** Finds the files that a description speaks of, and puts those together that differ only in their sensor. */
public final class DescribedFolder {
    private final Description description;
    private final Hints given;
    private final Context context;
    private final Map<Map<String, String>, List<TableFile>> takes = new LinkedHashMap<>();
    private final Set<Map<String, String>> wanted = new HashSet<>();
    private final Map<Map<String, String>, Intervals> intervals = new LinkedHashMap<>();

    /** With what the user gave on the command line, which overrules the description. */
    public DescribedFolder(Description description, Hints given, Context context) {
        this.description = description;
        this.given = given;
        this.context = context;
    }

    public List<DataFile> files() throws IOException {
        List<TextFile> all = Listing.of(description.root(), true).files();
        List<String> strays = new ArrayList<>();
        for (TextFile file : all) {
            if (!addIntervals(file)
                    && !addTable(file)
                    && isWanted(file)
                    && !file.name().endsWith(".json")) {
                strays.add(file.name());
            }
        }
        if (wanted.isEmpty()) {
            throw new BadInputException(description.name() + ": no file fits "
                    + Texts.quote(description.kinds().get(0).files().text())
                    + (strays.isEmpty() ? "" : "; the folder has files such as " + strays.get(0)));
        }
        if (description.intervals().isPresent() && intervals.isEmpty()) {
            throw new BadInputException(description.name() + ": no file of intervals fits "
                    + Texts.quote(description.intervals().get().files().text()));
        }
        Folders.warnOfSkipped(strays, "no pattern in " + description.name() + " fits", context);
        List<DataFile> files = new ArrayList<>();
        takes.forEach((values, tables) -> {
            if (wanted.contains(values)) {
                files.add(take(values, tables));
            }
        });
        return files;
    }

    private boolean isWanted(TextFile file) {
        String only = description.only();
        return only.isEmpty() || file.name().equals(only) || file.name().startsWith(only + "/");
    }

    private boolean addIntervals(TextFile file) {
        Optional<Intervals.Source> source = description.intervals();
        Optional<SortedMap<String, String>> values =
                source.flatMap(own -> own.files().match(file.name()));
        values.ifPresent(found -> intervals.put(found, new Intervals(file, source.orElseThrow(), context)));
        return values.isPresent();
    }

    private boolean addTable(TextFile file) {
        for (Description.Kind kind : description.kinds()) {
            SortedMap<String, String> values = kind.files().match(file.name()).orElse(null);
            if (values != null) {
                Hints own = new Hints();
                Optional<String> sensor = Optional.ofNullable(values.remove("sensor"));
                Optional<String> quantity = Optional.ofNullable(values.remove("quantity"));
                quantity.ifPresent(word -> own.set("quantity", word));
                if (sensor.isPresent() || quantity.isPresent()) {
                    own.set(
                            "sensor",
                            Stream.concat(sensor.stream(), quantity.stream()).collect(Collectors.joining("-")));
                }
                takes.computeIfAbsent(values, none -> new ArrayList<>())
                        .add(new TableFile(file, given.over(own).over(kind.hints()), context));
                if (isWanted(file)) {
                    wanted.add(values);
                }
                return true;
            }
        }
        return false;
    }

    private DataFile take(Map<String, String> values, List<TableFile> tables) {
        String first = tables.get(0).name();
        DataFile file = tables.size() == 1 ? tables.get(0) : new MergedTables(first, tables, List.of());
        Hints names = description.kinds().get(0).hints();
        List<Intervals> own = intervals.entrySet().stream()
                .filter(entry -> entry.getKey().entrySet().stream()
                        .allMatch(value -> values.getOrDefault(value.getKey(), value.getValue())
                                .equalsIgnoreCase(value.getValue())))
                .map(Map.Entry::getValue)
                .toList();
        if (own.isEmpty() && description.intervals().isPresent()) {
            context.warn(first + " has no file of intervals, and so no labels from one");
        }
        return new DescribedFile(file, description.name(), values, names, own, context);
    }
}
