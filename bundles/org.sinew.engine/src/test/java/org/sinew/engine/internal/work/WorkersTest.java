package org.sinew.engine.internal.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    private static void await(CountDownLatch latch) {
        try {
            assertThat(latch.await(30, TimeUnit.SECONDS)).isTrue();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void nestedLoopsRunEveryTaskOnce(int threads) {
        Workers workers = new Workers(threads);
        int[][] runs = new int[20][50];

        workers.forEach(20, i -> workers.forEach(50, j -> runs[i][j]++));

        assertThat(Stream.of(runs).flatMapToInt(IntStream::of)).containsOnly(1);
    }

    @Test
    void idleThreadHelpsANestedLoop() {
        Workers workers = new Workers(2);
        CountDownLatch both = new CountDownLatch(2);

        workers.forEach(
                1,
                outer -> workers.forEach(2, inner -> {
                    both.countDown();
                    await(both);
                }));

        assertThat(both.getCount()).isZero();
    }

    @Test
    void failureWithTheLowestIndexWinsEvenIfItComesLast() {
        CountDownLatch secondFailed = new CountDownLatch(1);

        assertThatThrownBy(() -> new Workers(2).forEach(2, i -> {
                    if (i == 0) {
                        await(secondFailed);
                    }
                    secondFailed.countDown();
                    throw new IllegalStateException("task " + i);
                }))
                .hasMessage("task 0");
    }

    @Test
    void interruptCancelsRunningTasks() {
        Thread caller = Thread.currentThread();

        assertThatThrownBy(() -> new Workers(1).forEach(1, i -> {
                    caller.interrupt();
                    while (true) {
                        Workers.checkCancelled();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
