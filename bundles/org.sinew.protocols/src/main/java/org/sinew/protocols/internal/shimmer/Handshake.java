package org.sinew.protocols.internal.shimmer;

import static org.sinew.protocols.internal.Protocol.unsigned;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinew.api.live.Link;
import org.sinew.protocols.internal.Protocol;

/**
 * Stops the device, asks what it is, what it sends and how it is calibrated, and starts it. Each command waits for the
 * answer to the one before. From then on, {@link Packets} does the work.
 */
final class Handshake implements Protocol {
    static final int ACKNOWLEDGED = 0xFF;

    private static final int START_STREAMING = 0x07;
    private static final int STOP_STREAMING = 0x20;
    private static final int SHIMMER3 = 3;
    private static final int INQUIRY_HEADER = 10;
    private static final int MOST_REPEATS = 8;

    private enum Question {
        HARDWARE(0x3F, 0x25),
        INQUIRY(0x01, 0x02),
        CALIBRATION(0x2C, 0x2D);

        private final int command;
        private final int answer;

        Question(int command, int answer) {
            this.command = command;
            this.answer = answer;
        }
    }

    private final Link link;
    private final OutputStream toDevice;
    private final Consumer<String> warnings;
    private Question question = Question.HARDWARE;
    private int timesAsked;
    private boolean sawAcknowledgement;
    private boolean endsAcknowledged;
    private int divisor;
    private List<Integer> channelIds = List.of();
    private @Nullable Packets packets;

    Handshake(Link link, OutputStream toDevice, Consumer<String> warnings) {
        this.link = link;
        this.toDevice = toDevice;
        this.warnings = warnings;
    }

    void begin() throws IOException {
        link.waiting("waiting for the Shimmer to answer");
        send(STOP_STREAMING);
    }

    @Override
    public int measure(ByteBuffer bytes) {
        if (packets != null) {
            return packets.measure(bytes);
        }
        boolean acknowledged = unsigned(bytes, 0) == ACKNOWLEDGED;
        sawAcknowledgement |= acknowledged;
        endsAcknowledged = acknowledged && bytes.limit() == 1;
        if (endsAcknowledged) {
            return INCOMPLETE;
        }
        if (!acknowledged || unsigned(bytes, 1) != question.answer) {
            return NO_FRAME;
        }
        int length = switch (question) {
            case HARDWARE -> 3;
            case INQUIRY -> INQUIRY_HEADER + (bytes.limit() < INQUIRY_HEADER ? 0 : unsigned(bytes, 8));
            case CALIBRATION -> 2 + PacketLayout.CALIBRATION_BYTES;
        };
        return bytes.limit() < length ? INCOMPLETE : length;
    }

    /**
     * Among the packets of a device that was left streaming, any FF could be the acknowledgement of the stop. So the
     * first question follows the first FF, and again any FF after which the device has fallen silent.
     */
    @Override
    public void caughtUp() throws IOException {
        boolean due = timesAsked == 0 ? sawAcknowledgement : endsAcknowledged && timesAsked < MOST_REPEATS;
        if (question == Question.HARDWARE && due) {
            timesAsked++;
            send(question.command);
        }
    }

    @Override
    public void take(ByteBuffer frame) throws IOException {
        if (packets != null) {
            packets.take(frame);
            return;
        }
        switch (question) {
            case HARDWARE -> takeHardware(unsigned(frame, 2));
            case INQUIRY -> takeInquiry(frame);
            case CALIBRATION -> {
                PacketLayout layout = new PacketLayout(channelIds, frame.slice(2, frame.limit() - 2), warnings);
                packets = new Packets(link, layout, divisor);
                send(START_STREAMING);
            }
        }
    }

    private void takeHardware(int version) throws IOException {
        if (version == SHIMMER3) {
            ask(Question.INQUIRY);
        } else {
            link.skipped("this Shimmer has hardware version " + version + ", and only the Shimmer3 (3) can be read");
        }
    }

    private void takeInquiry(ByteBuffer frame) throws IOException {
        divisor = Character.reverseBytes(frame.getChar(2));
        channelIds = IntStream.range(INQUIRY_HEADER, frame.limit())
                .mapToObj(at -> unsigned(frame, at))
                .toList();
        String problem = divisor == 0 ? "the Shimmer has no sampling rate set" : PacketLayout.problem(channelIds);
        if (problem.isEmpty()) {
            ask(Question.CALIBRATION);
        } else {
            link.skipped(problem);
        }
    }

    /** Before the start, stray bytes are what is left of an earlier stream, and cost no samples. */
    @Override
    public void damaged() {
        if (packets != null) {
            packets.damaged();
        }
    }

    @Override
    public void stop() throws IOException {
        send(STOP_STREAMING);
    }

    private void ask(Question next) throws IOException {
        question = next;
        send(next.command);
    }

    private void send(int command) throws IOException {
        toDevice.write(command);
        toDevice.flush();
    }
}
