package org.sinew.formats.internal.table;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.sinew.api.Context;
import org.sinew.formats.internal.Folders;
import org.sinew.formats.internal.text.TextFile;

/** Finds the tables in a folder and the folders below it. */
final class TableSearch extends SimpleFileVisitor<Path> {
    private static final Pattern SURELY = Pattern.compile("(?is).*\\.(csv|tsv|tab)(\\.gz)?");
    private static final Pattern PERHAPS = Pattern.compile("(?is).*\\.(txt|dat|data|log|asc)(\\.gz)?");

    private final Path root;
    private final SortedMap<String, Path> found = new TreeMap<>();
    private final List<String> others = new ArrayList<>();

    private TableSearch(Path root) {
        this.root = root;
    }

    /** The tables in the order of their paths. Other text is a table only if it has a header over numbers. */
    static List<TextFile> find(Path root, TableFormat.Parameters parameters, Context context) throws IOException {
        TableSearch search = new TableSearch(root);
        Files.walkFileTree(root, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, search);
        List<TextFile> tables = new ArrayList<>();
        List<TextFile> doubtful = new ArrayList<>();
        for (Map.Entry<String, Path> entry : search.found.entrySet()) {
            TextFile file = new TextFile(entry.getKey(), entry.getValue(), parameters.charset());
            boolean table = SURELY.matcher(file.name()).matches() || Sniffer.findsHeader(file, parameters);
            (table ? tables : doubtful).add(file);
        }
        if (tables.isEmpty()) {
            return doubtful; // reading them says what is wrong
        }
        Folders.warnOfSkipped(
                doubtful.stream().map(TextFile::name).toList(), "no header with rows of numbers below it", context);
        Folders.warnOfSkipped(search.others, "a table's name ends in .csv, .tsv, .txt or .dat", context);
        return tables;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        return folder.equals(root) || !Folders.isHidden(Folders.name(folder))
                ? FileVisitResult.CONTINUE
                : FileVisitResult.SKIP_SUBTREE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (!Folders.isClutter(Folders.name(file))) {
            String name = root.relativize(file)
                    .toString()
                    .replace(root.getFileSystem().getSeparator(), "/");
            if (!attributes.isOther()
                    && (SURELY.matcher(name).matches() || PERHAPS.matcher(name).matches())) {
                found.put(name, file);
            } else {
                others.add(name);
            }
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
        if (failure instanceof FileSystemLoopException
                || (!file.equals(root) && Folders.isHidden(Folders.name(file)))) {
            return FileVisitResult.CONTINUE;
        }
        throw failure;
    }
}
