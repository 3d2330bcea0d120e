package org.sinew.formats.internal.lines;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;
import org.sinew.api.live.Link;
import org.sinew.formats.internal.table.Heading;
import org.sinew.formats.internal.text.Cells;
import org.sinew.formats.internal.text.Comments;
import org.sinew.formats.internal.text.Line;
import org.sinew.formats.internal.text.Separator;
import org.sinew.formats.internal.text.Texts;

/**
 * Works out which lines are headers, rows and garbage. A line of words is only an offer, and changes nothing until rows
 * fit it. Rows that nothing explains wait until several agree. docs/serial.md gives the rules.
 */
final class TableLines {
    /** How many lines must agree to settle a layout that no plain header gives. */
    private static final int AGREEING = 3;

    /** How many must agree to overturn such a layout. */
    private static final int OVERTURNING = 50;

    private final Link link;
    private final LinesDecoder.Parameters parameters;
    private final Consumer<String> warnings;
    private final RowDelivery delivery;
    private final Deque<Line> waiting = new ArrayDeque<>();
    private @Nullable RowReader current;
    private boolean headed;
    private @Nullable Offer offer;
    private @Nullable Offer refused;
    private @Nullable Shape shape;
    private int run;

    /** Why the latest line could not be read. */
    private String problem = "";

    TableLines(Link link, LinesDecoder.Parameters parameters, Consumer<String> warnings) {
        this.link = link;
        this.parameters = parameters;
        this.warnings = warnings;
        delivery = new RowDelivery(link, parameters.rate());
    }

    void take(Line line) {
        if (offer == null && continues(line)) {
            return;
        }
        Optional<Offer> withUnits = Optional.ofNullable(offer).flatMap(header -> header.withUnits(line));
        if (withUnits.isPresent()) {
            offer = withUnits.get();
            return;
        }
        Optional<Offer> words = Offer.of(line);
        if (words.isPresent()) {
            consider(words.get());
        } else if (offer == null || !follows(offer, line)) {
            unexplained(line);
        }
    }

    /** Delivers a line if it is a row under the names in use. */
    private boolean continues(Line line) {
        if (current == null) {
            problem = "a line is neither a header nor like the lines around it: " + Texts.quote(line.ascii());
            return false;
        }
        problem = current.read(line);
        if (!problem.isEmpty()) {
            return false;
        }
        endRun();
        refuseOffer();
        delivery.deliver(current);
        return true;
    }

    /** Tries a line under a header that was just offered, and then under the one before. */
    private boolean follows(Offer header, Line line) {
        if (!isSure(header)) {
            return continues(line);
        }
        if (!isInUse(header) && adopt(header, header.separator(), List.of(line))) {
            return true;
        }
        String misfit = problem;
        boolean delivered = continues(line);
        problem = isInUse(header) ? problem : misfit;
        return delivered;
    }

    /** Whether one row is enough to bear a header out. */
    private boolean isSure(Offer header) {
        if (current == null) {
            return header.isTabular() || header.isFamiliar(List.of());
        }
        return (header.names().size() > 1 && header.isFamiliar(current.names()))
                || (header.isTabular() && header.equals(refused));
    }

    private boolean isInUse(Offer header) {
        return current != null && current.names().equals(chosen(header.names()));
    }

    private void consider(Offer words) {
        if (offer != null && credit(words) < credit(offer)) {
            skip(words);
        } else {
            endRun();
            refuseOffer();
            offer = words;
        }
    }

    /** Garbage between a header and its first row must not take the header's place. */
    private long credit(Offer header) {
        return isSure(header)
                ? 1 + header.names().stream().filter(Heading::isFamiliar).count()
                : 0;
    }

    private void refuseOffer() {
        if (offer != null && !isInUse(offer)) {
            refused = offer;
            skip(offer);
        }
        offer = null;
    }

    private void skip(Offer words) {
        link.skipped("a line of text was not taken for a header: " + Texts.quote(String.join(" ", words.names())));
    }

    private void unexplained(Line line) {
        if (Comments.markLength(line) > 0
                || new Cells(Shape.separatorOf(line)).split(line).used() == 0) {
            return;
        }
        Shape own = Shape.of(line, parameters.decimal()).orElse(null);
        boolean named = offer != null || !parameters.columns().isEmpty();
        if (own == null || !(own.numeric() || named || !own.labels().isEmpty())) {
            link.skipped(problem);
        } else if (!beginsColumns(own, line)) {
            extendRun(own, line);
        }
    }

    private boolean beginsColumns(Shape own, Line line) {
        return current == null
                && !parameters.columns().isEmpty()
                && own.labels().isEmpty()
                && own.separator() != Shape.MIXED
                && begin(parameters.columns(), List.of(), own.separator(), List.of(line));
    }

    private void extendRun(Shape own, Line line) {
        if (!own.equals(shape)) {
            endRun();
            shape = own;
        }
        run = Math.min(run + 1, OVERTURNING);
        boolean open = current == null || (!headed && run == OVERTURNING);
        if (!open && offer == null) {
            link.skipped(problem);
            return;
        }
        waiting.add(line);
        if (waiting.size() == AGREEING && !settle(own, List.copyOf(waiting), open)) {
            waiting.remove();
            link.skipped(problem);
        }
    }

    private boolean settle(Shape own, List<Line> rows, boolean open) {
        if (offer != null && own.labels().isEmpty()) {
            boolean familiar = offer.isFamiliar(List.of());
            boolean firm = familiar && offer.isTabular();
            if (adopt(offer, familiar || offer.isTabular() ? own.separator() : offer.separator(), rows)) {
                return true;
            }
            if (firm) {
                return false;
            }
        }
        boolean plain = own.labels().isEmpty();
        List<String> names = plain && !parameters.columns().isEmpty() ? parameters.columns() : chosen(own.names());
        if (!open || (plain && !own.numeric() && parameters.columns().isEmpty())) {
            return false;
        }
        boolean begun = begin(names, own.labels(), own.separator(), rows);
        headed &= !begun;
        return begun;
    }

    private boolean adopt(Offer header, Separator separator, List<Line> rows) {
        boolean begun = begin(chosen(header.names()), List.of(), separator, rows);
        headed |= begun;
        return begun;
    }

    /** The user's names stand in for as many of the device's, unless those are the same in another order. */
    private List<String> chosen(List<String> names) {
        List<String> own = names.stream().map(Heading::key).toList();
        List<String> given = parameters.columns().stream().map(Heading::key).toList();
        if (given.size() != own.size()) {
            return names;
        }
        return Set.copyOf(own).equals(Set.copyOf(given))
                ? own.stream()
                        .map(key -> parameters.columns().get(given.indexOf(key)))
                        .toList()
                : parameters.columns();
    }

    /** Changes to other names, if all these rows fit them. */
    private boolean begin(List<String> names, List<String> labels, Separator separator, List<Line> rows) {
        List<String> remarks = new ArrayList<>();
        RowReader reader;
        try {
            Heading heading =
                    new Heading(names, parameters.choices(), textColumns(labels, separator, rows), remarks::add);
            reader = new RowReader(names, labels, separator, heading, parameters.decimal(), warnings);
        } catch (BadInputException e) {
            problem = e.getMessage();
            return false;
        }
        Optional<String> misfit = rows.stream()
                .map(reader::read)
                .filter(reason -> !reason.isEmpty())
                .findFirst();
        if (misfit.isPresent()) {
            problem = misfit.get();
            return false;
        }
        remarks.forEach(warnings);
        waiting.removeAll(rows);
        current = reader;
        refuseOffer();
        delivery.begin(reader);
        rows.forEach(this::continues);
        return true;
    }

    /** A single row does not show that a column holds text, since it may be garbled. */
    private static IntPredicate textColumns(List<String> labels, Separator separator, List<Line> rows) {
        List<Cells> split = rows.stream()
                .map(row -> labels.isEmpty()
                        ? row
                        : Pairs.of(row).flatMap(pairs -> pairs.row(labels)).orElse(row))
                .map(row -> Shape.split(Shape.cells(separator, '.'), separator, row))
                .toList();
        return column -> rows.size() == AGREEING
                && split.stream()
                        .allMatch(
                                cells -> column < cells.count() && !cells.isValue(column) && !cells.isMissing(column));
    }

    private void endRun() {
        for (; !waiting.isEmpty(); waiting.remove()) {
            link.skipped("a line does not agree with the lines around it: "
                    + Texts.quote(waiting.element().ascii()));
        }
        run = 0;
    }
}
