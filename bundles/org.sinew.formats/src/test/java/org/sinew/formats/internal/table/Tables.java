package org.sinew.formats.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Location;
import org.sinew.formats.internal.Captured;
import org.sinew.formats.internal.text.DateOrder;
import org.sinew.formats.internal.text.Separator;
import org.sinew.testkit.TestContext;

/** Writes and reads tables in a test's folder. */
final class Tables {
    private final Path folder;
    private TestContext context;

    Tables(Path folder, String... options) {
        this.folder = folder;
        with(options);
    }

    /** Sets options written as {@code name=value}. */
    Tables with(String... options) {
        Map<String, String> set = new HashMap<>();
        Stream.of(options)
                .filter(option -> !option.isEmpty())
                .forEach(o -> set.put(o.split("=", 2)[0], o.split("=", 2)[1]));
        Function<String, OptionalDouble> number = name -> Stream.ofNullable(set.get(name))
                .mapToDouble(Double::parseDouble)
                .findAny();
        Function<String, List<String>> list =
                name -> set.containsKey(name) ? List.of(set.get(name).split(",")) : List.of();
        UnaryOperator<String> constant =
                name -> set.getOrDefault(name, "auto").toUpperCase(Locale.ROOT).replace('-', '_');
        context = TestContext.of(new TableFormat.Parameters(
                number.apply("rate"),
                TimeScale.valueOf(constant.apply("time-unit")),
                number.apply("tick-rate"),
                number.apply("wrap"),
                DateOrder.valueOf(constant.apply("date-order")),
                set.getOrDefault("time-column", ""),
                set.getOrDefault("subject-column", ""),
                set.getOrDefault("label-column", ""),
                set.getOrDefault("recording-column", ""),
                list.apply("columns"),
                list.apply("units"),
                set.getOrDefault("description", ""),
                list.apply("ignore"),
                Separator.valueOf(constant.apply("separator")),
                TableFormat.Decimal.valueOf(constant.apply("decimal")),
                set.getOrDefault("encoding", ""),
                Stream.ofNullable(set.get("header-line"))
                        .mapToInt(Integer::parseInt)
                        .findAny()));
        return this;
    }

    List<String> warnings() {
        return context.warnings();
    }

    List<DataFile> open(Path path) throws IOException {
        return new TableFormat().open(Location.of(path), context);
    }

    /** Writes a file below the folder. In {@code text}, a tilde stands for a line break. */
    Tables write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text.replace('~', '\n'));
        return this;
    }

    List<Captured> readFolder() throws IOException {
        return Captured.read(open(folder));
    }

    List<Captured> readAll(byte[] bytes) throws IOException {
        return Captured.read(open(Files.write(folder.resolve("walk.csv"), bytes)));
    }

    Captured read(byte[] bytes) throws IOException {
        List<Captured> all = readAll(bytes);
        assertThat(all).hasSize(1);
        return all.get(0);
    }

    /** In {@code text}, a tilde stands for a line break. */
    Captured read(String text) throws IOException {
        return read(text.replace('~', '\n').getBytes(StandardCharsets.UTF_8));
    }
}
