package org.sinew.opportunistic.internal.bannach.study;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.sinew.api.Context;

/** Some methods on the same cases. */
final class Contest {

    private final List<Contender> contenders;
    private final Case.Result[][] results;

    /** Each case is made from its number, on any thread. {@code done} is called once for each. */
    Contest(List<Contender> contenders, int cases, IntFunction<Case> maker, Context context, Runnable done) {
        this.contenders = contenders;
        Case.Result[][] slots = new Case.Result[cases][];
        context.forEach(cases, number -> {
            Case step = maker.apply(number);
            slots[number] = contenders.stream()
                    .map(contender -> contender.method().apply(step))
                    .toArray(Case.Result[]::new);
            done.run();
        });
        results = slots;
    }

    /** Reports progress over so many cases. */
    static Runnable counter(Context context, int cases) {
        AtomicInteger done = new AtomicInteger();
        return () -> context.progress((double) done.incrementAndGet() / cases);
    }

    double mean(Contender contender) {
        return of(contender).mapToDouble(Case.Result::accuracy).average().orElseThrow();
    }

    double median(Contender contender) {
        double[] sorted =
                of(contender).mapToDouble(Case.Result::accuracy).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    double labels(Contender contender) {
        return of(contender).mapToInt(Case.Result::labels).average().orElseThrow();
    }

    /** Against the old tree, which must be among the contenders. */
    Changes changes(Contender contender) {
        int before = contenders.indexOf(Contender.OLD);
        int after = contenders.indexOf(contender);
        return new Changes(Stream.of(results)
                .mapToDouble(row -> 100 * (row[after].accuracy() - row[before].accuracy()))
                .toArray());
    }

    private Stream<Case.Result> of(Contender contender) {
        int column = contenders.indexOf(contender);
        return Stream.of(results).map(row -> row[column]);
    }
}
