package org.sinew.opportunistic.internal.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.State;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Sensor;
import org.sinew.api.live.Device;
import org.sinew.api.live.DeviceClock;
import org.sinew.api.live.Inlet;
import org.sinew.api.newcomer.Graft;
import org.sinew.api.newcomer.Lesson;
import org.sinew.api.newcomer.NewcomerStrategy;
import org.sinew.api.newcomer.Outcome;
import org.sinew.api.newcomer.Teacher;
import org.sinew.engine.Model;
import org.sinew.engine.NewcomerOptions;
import org.sinew.engine.NewcomerStatus;
import org.sinew.engine.NewcomerStatus.Phase;
import org.sinew.engine.Question;
import org.sinew.engine.Session;
import org.sinew.engine.SessionListener;
import org.sinew.engine.SessionOptions;
import org.sinew.engine.Sinew;

class LiveNewcomerTest implements SessionListener {
    private static final NewcomerOptions QUICK = NewcomerOptions.DEFAULT.withWindows(45);

    private final Hesitant hesitant = new Hesitant();
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final Sinew sinew = Sinew.onClassPath(hesitant).withMonitor(warnings::add);
    private final Model teacher = Walker.teacher(sinew, "forest");
    private final BlockingQueue<Decision> decisions = new LinkedBlockingQueue<>();
    private final List<NewcomerStatus> statuses = new CopyOnWriteArrayList<>();
    private final List<Question> questions = new CopyOnWriteArrayList<>();
    private final Map<String, Inlet> inlets = new LinkedHashMap<>();
    private Session session;
    private long second;

    /** Learns only when the test lets it, and then takes everything for rest. */
    @Describe(id = "hesitant", name = "Hesitant", help = "Waits.")
    static final class Hesitant implements NewcomerStrategy {
        final CompletableFuture<Void> permission = new CompletableFuture<>();

        @Override
        public Outcome learn(Lesson lesson, Context context) {
            permission.join();
            return new Outcome.Learned(State.builder().build(), "it has made up its mind");
        }

        @Override
        public Graft restore(State state, Sensor newcomer, Teacher taught, Context context) {
            return observation -> Optional.of(taught.classes().stream()
                    .mapToDouble(name -> name.equals("rest") ? 1 : 0)
                    .toArray());
        }
    }

    @Override
    public void decision(Decision decision) {
        decisions.add(decision);
    }

    @Override
    public void newcomer(NewcomerStatus status) {
        statuses.add(status);
    }

    @Override
    public void question(Question question) {
        questions.add(question);
        session.answer(question, Walker.activity(question.span().start()).toUpperCase(Locale.ROOT));
    }

    @AfterEach
    void stop() throws IOException {
        hesitant.permission.complete(null);
        session.close();
        assertThat(decisions).as("no decision is repeated").isEmpty();
    }

    /** With so long a deadline, a decision that waited for a sensor that has left would never come. */
    private void start(SessionOptions options) throws IOException, InterruptedException {
        session = sinew.start(teacher, options.withDeadline(Duration.ofMinutes(30)), this);
        attach("hip");
        for (int i = 0; i < 3; i++) {
            step();
        }
    }

    private void attach(String sensor) {
        inlets.put(
                sensor,
                session.attach(
                        sensor,
                        Device.of(Walker.CHANNELS, DeviceClock.NANOSECONDS).atRate(Walker.RATE)));
    }

    /** One second of each sensor, which must bring exactly the next decision, and a right one. */
    private Decision step() throws InterruptedException {
        for (long n = second * Walker.RATE; n < (second + 1) * Walker.RATE; n++) {
            long number = n;
            inlets.forEach(
                    (sensor, inlet) -> inlet.add(number * Walker.SECOND / Walker.RATE, Walker.sample(sensor, number)));
        }
        Decision decision = decisions.poll(30, TimeUnit.SECONDS);
        assertThat(decision).as("second %d, after %s", second, statuses).isNotNull();
        assertThat(decision.span().start()).isEqualTo(second++ * Walker.SECOND);
        assertThat(decision.activity())
                .isEqualTo(Walker.activity(decision.span().start()));
        return decision;
    }

    private NewcomerStatus until(String sensor, Phase phase) throws InterruptedException {
        int known = statuses.size();
        long end = System.nanoTime() + 60 * Walker.SECOND;
        while (true) {
            Optional<NewcomerStatus> found = List.copyOf(statuses).stream()
                    .skip(known)
                    .filter(status -> status.sensor().equals(sensor) && status.phase() == phase)
                    .findFirst();
            if (found.isPresent()) {
                return found.get();
            }
            assertThat(end - System.nanoTime())
                    .as("%s after %s", phase, statuses)
                    .isPositive();
            step();
        }
    }

    private void untilDecidedBy(String... sensors) throws InterruptedException {
        for (int tries = 0; !step().span().sensors().equals(List.of(sensors)); tries++) {
            assertThat(tries).as("decided by %s", List.of(sensors)).isLessThan(5);
        }
    }

    @Test
    void newcomerIsAdoptedOutlivesItsTeacherReturnsAndIsRolledBack(@TempDir Path folder)
            throws IOException, InterruptedException {
        start(SessionOptions.DEFAULT.withNewcomers(QUICK).withOutput("file:" + folder.resolve("out.csv")));
        attach("ankle");
        until("ankle", Phase.ADOPTED);
        untilDecidedBy("hip", "ankle");
        assertThat(session.model().orElseThrow().adopted()).containsExactly("ankle");

        inlets.remove("hip").close();
        untilDecidedBy("ankle");
        attach("hip");
        untilDecidedBy("hip", "ankle");
        inlets.remove("ankle").close();
        untilDecidedBy("hip");
        attach("ankle");
        untilDecidedBy("hip", "ankle");
        assertThat(session.rollBack()).isEqualTo("ankle");
        untilDecidedBy("hip");
        session.close();

        assertThat(statuses)
                .extracting(NewcomerStatus::phase)
                .containsExactly(
                        Phase.UNKNOWN, Phase.COLLECTING, Phase.LEARNING, Phase.TRIAL, Phase.ADOPTED, Phase.ROLLED_BACK);
        assertThat(session.model().orElseThrow().sensors()).isEqualTo(teacher.sensors());
        assertThat(Files.readAllLines(folder.resolve("out.csv"))).hasSize(1 + (int) second);
    }

    @Test
    void decisionsGoOnWhileLearningHangsAndAWrongGraftFailsItsTrial() throws IOException, InterruptedException {
        start(SessionOptions.DEFAULT.withNewcomers(
                QUICK.withStrategy("hesitant", Map.of()).withQuestions(3)));
        attach("ankle");
        until("ankle", Phase.LEARNING);
        for (int i = 0; i < 400; i++) {
            step();
        }
        hesitant.permission.complete(null);

        assertThat(until("ankle", Phase.DECLINED).reason()).containsAnyOf("overturned", "the current model was right");
        assertThat(questions).hasSize(3).allSatisfy(question -> {
            assertThat(question.proposed()).isEqualTo("rest");
            assertThat(question.current())
                    .isEqualTo(Walker.activity(question.span().start()))
                    .isNotEqualTo("rest");
        });
        assertThatThrownBy(() -> session.answer(questions.get(0), "fly")).hasMessageContaining("no activity 'fly'");
        assertThat(session.model().orElseThrow().adopted()).isEmpty();
    }

    @Test
    void sensorThatLeavesEarlyIsDeclinedAndGoesOnWhenItReturns() throws IOException, InterruptedException {
        start(SessionOptions.DEFAULT.withNewcomers(QUICK.withWindows(300)));
        attach("ankle");
        attach("noise");
        until("ankle", Phase.COLLECTING);
        inlets.remove("ankle").close();
        assertThat(until("ankle", Phase.DECLINED).reason()).startsWith("too little data");
        attach("ankle");
        until("ankle", Phase.ADOPTED);

        assertThat(until("noise", Phase.DECLINED).reason()).contains("noise");
        assertThat(session.newcomers()).extracting(NewcomerStatus::sensor).containsExactlyInAnyOrder("ankle", "noise");
    }

    @Test
    void sessionWithoutNewcomersOnlyWarns() throws IOException, InterruptedException {
        start(SessionOptions.DEFAULT.withoutNewcomers());
        attach("ankle");
        step();
        session.close();

        assertThat(statuses).isEmpty();
        assertThat(warnings).contains("the model has no use for sensor ankle; it knows hip");
    }
}
