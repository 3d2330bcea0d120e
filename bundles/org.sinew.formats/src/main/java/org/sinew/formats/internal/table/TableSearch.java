package org.sinew.formats.internal.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.sinew.api.Context;
import org.sinew.formats.internal.Folders;
import org.sinew.formats.internal.Listing;
import org.sinew.formats.internal.text.TextFile;

/** Tells the tables in a folder from its other files. */
final class TableSearch {
    private static final Pattern SURELY = Pattern.compile("(?is).*\\.(csv|tsv|tab|arff)(\\.gz)?");
    private static final Pattern PERHAPS = Pattern.compile("(?is).*\\.(txt|dat|data|log|asc)(\\.gz)?");

    private TableSearch() {}

    /** The tables in the order of their paths. Other text is a table only if it has a header over numbers. */
    static List<TextFile> find(Path root, Hints hints, Context context) throws IOException {
        Listing listing = Listing.of(root, true);
        List<TextFile> tables = new ArrayList<>();
        List<TextFile> doubtful = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (TextFile file : listing.files()) {
            if (SURELY.matcher(file.name()).matches()) {
                tables.add(file);
            } else if (PERHAPS.matcher(file.name()).matches()) {
                (Sniffer.findsHeader(file.withEncoding(hints.charset()), hints) ? tables : doubtful).add(file);
            } else {
                others.add(file.name());
            }
        }
        if (tables.isEmpty()) {
            return doubtful; // reading them says what is wrong
        }
        Folders.warnOfSkipped(
                doubtful.stream().map(TextFile::name).toList(), "no header with rows of numbers below it", context);
        Folders.warnOfSkipped(others, "a table's name ends in .csv, .tsv, .txt, .dat or .arff", context);
        Folders.warnOfSkipped(listing.twins(), "the folder of the same name is read instead", context);
        return tables;
    }
}
