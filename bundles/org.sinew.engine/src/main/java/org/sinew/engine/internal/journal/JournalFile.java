package org.sinew.engine.internal.journal;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;

/** Reads a recording. One that was cut short gives all its whole frames; one that is damaged within is refused. */
record JournalFile(Path path, String name, Consumer<String> warnings) implements DataFile {
    /** A sensor can arrive at any time, so this reads the whole file. */
    @Override
    public List<Sensor> sensors() throws IOException {
        Set<Sensor> sensors = new LinkedHashSet<>();
        frames(
                frame -> {
                    if (frame.get() == Frame.OPEN) {
                        frame.getInt();
                        sensors.add(sensor(frame));
                    }
                },
                done -> {});
        return List.copyOf(sensors);
    }

    @Override
    public void read(Feed feed) throws IOException {
        Reading reading = new Reading(feed);
        frames(reading::accept, feed::progress);
        if (reading.begun && !reading.ended) {
            warnings.accept(name + " was cut short, or is still being recorded; it is read up to there");
            feed.end();
        }
    }

    private void frames(Consumer<ByteBuffer> consumer, DoubleConsumer progress) throws IOException {
        long size = Files.size(path);
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(path), 1 << 16))) {
            checkHead(in.readNBytes(Frame.MAGIC.length + 4));
            CRC32 checksum = new CRC32();
            byte[] bytes = new byte[1 << 12];
            for (long at = Frame.MAGIC.length + 4L; size - at >= 9; ) {
                int length = in.readInt();
                if (length < 1 || length > Frame.MOST_BYTES) {
                    requireOnlyZerosAfter(in, at);
                    return;
                } else if (length + 8 > size - at) {
                    requireNoEnd(in, at, size);
                    return;
                }
                bytes = bytes.length < length + 4 ? new byte[length + 4] : bytes;
                ByteBuffer frame = ByteBuffer.wrap(bytes, 0, length + 4).putInt(length);
                in.readFully(bytes, 4, length);
                checksum.reset();
                checksum.update(bytes, 0, length + 4);
                if (in.readInt() != (int) checksum.getValue()) {
                    requireOnlyZerosAfter(in, at);
                    return;
                }
                hand(frame, consumer, at);
                long before = at;
                at += length + 8;
                if (at >> 20 != before >> 20) {
                    progress.accept((double) at / (double) size);
                }
            }
        }
    }

    private void hand(ByteBuffer frame, Consumer<ByteBuffer> consumer, long at) {
        try {
            consumer.accept(frame);
        } catch (BufferUnderflowException e) {
            throw damaged(at);
        }
    }

    private void checkHead(byte[] head) {
        if (head.length < Frame.MAGIC.length + 4 || !JournalFormat.hasMagic(head)) {
            throw new BadInputException(
                    name + (head.length == 0 ? " is empty" : " is not a recording made by 'sinew run --record'"));
        }
        int version = ByteBuffer.wrap(head).getInt(Frame.MAGIC.length);
        if (version > Frame.VERSION || version < 1) {
            throw new BadInputException(name + " has recording format version " + version
                    + ", but this Sinew reads up to " + Frame.VERSION + "; use a newer Sinew");
        }
    }

    /**
     * After a power cut a file may end in zeros. Anything else after a bad frame is data that would silently be lost.
     */
    private void requireOnlyZerosAfter(InputStream in, long at) throws IOException {
        for (int next = in.read(); next >= 0; next = in.read()) {
            if (next != 0) {
                throw damaged(at);
            }
        }
    }

    /**
     * A frame that runs past the end was cut short, unless the file was closed properly: then its length is damaged.
     */
    private void requireNoEnd(InputStream in, long at, long size) throws IOException {
        ByteBuffer end = ByteBuffer.allocate(9).putInt(1).put(Frame.END);
        CRC32 checksum = new CRC32();
        checksum.update(end.array(), 0, 5);
        end.putInt((int) checksum.getValue());
        byte[] rest = in.readNBytes((int) (size - at - 4));
        if (Arrays.equals(rest, Math.max(0, rest.length - 9), rest.length, end.array(), 0, 9)) {
            throw damaged(at);
        }
    }

    private BadInputException damaged(long at) {
        return new BadInputException(
                name + " is damaged at byte " + at + "; a copy of its first " + at + " bytes can be read");
    }

    private static Sensor sensor(ByteBuffer frame) {
        String name = text(frame);
        String placement = text(frame);
        double rate = frame.getDouble();
        List<Channel> channels = new ArrayList<>();
        for (int left = frame.getInt(); left > 0; left--) {
            channels.add(new Channel(text(frame), text(frame), text(frame)));
        }
        require(rate > 0 && Double.isFinite(rate));
        return new Sensor(name, placement, new Schema.Signal(channels, rate));
    }

    private static String text(ByteBuffer frame) {
        int length = frame.getInt();
        require(length >= 0 && length <= frame.remaining());
        byte[] bytes = new byte[length];
        frame.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new BufferUnderflowException();
        }
    }

    private final class Reading {
        private final Feed feed;
        private final Map<Integer, Sensor> open = new HashMap<>();
        private boolean begun;
        private boolean ended;

        Reading(Feed feed) {
            this.feed = feed;
        }

        void accept(ByteBuffer frame) {
            byte tag = frame.get();
            require(begun != (tag == Frame.BEGIN) && !ended);
            switch (tag) {
                case Frame.BEGIN -> {
                    long origin = frame.getLong();
                    frame.getLong();
                    begun = true;
                    feed.begin(new Recording(name, text(frame), origin));
                }
                case Frame.OPEN -> {
                    int number = frame.getInt();
                    Sensor sensor = sensor(frame);
                    open.put(number, sensor);
                    feed.open(sensor);
                }
                case Frame.SAMPLES -> samples(known(open.get(frame.getInt())), frame);
                case Frame.CLOSE ->
                    feed.close(known(open.remove(frame.getInt())).name());
                case Frame.LABEL -> feed.label(frame.getLong(), text(frame));
                case Frame.DEADLINE -> feed.deadline(frame.getLong());
                case Frame.END -> {
                    ended = true;
                    feed.end();
                }
                default -> require(false);
            }
        }

        private static Sensor known(@Nullable Sensor sensor) {
            require(sensor != null);
            return requireNonNull(sensor);
        }

        private void samples(Sensor sensor, ByteBuffer frame) {
            int count = frame.getInt();
            require(8L * count * (sensor.channels().size() + 1) == frame.remaining());
            long[] times = new long[count];
            Arrays.setAll(times, i -> frame.getLong());
            double[][] channels = new double[sensor.channels().size()][count];
            for (double[] channel : channels) {
                Arrays.setAll(channel, i -> frame.getDouble());
            }
            feed.samples(sensor.name(), new Block(times, channels));
        }
    }
}
