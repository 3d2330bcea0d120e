package org.sinew.formats.internal.utdmhad;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Schema;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;

/** One action by one subject, as the IMU and the Kinect saw it. */
record Trial(Id id, Table imu, Table kinect) implements DataFile {
    static final double IMU_RATE = 50;
    /** What the frames come to beside the IMU's samples; the camera's documented rate is 30 Hz. */
    private static final double KINECT_RATE = 20;

    private static final List<String> ACTIONS = List.of(
            "swipe left",
            "swipe right",
            "wave",
            "clap",
            "throw",
            "cross arms",
            "basketball shot",
            "draw x",
            "draw circle clockwise",
            "draw circle anticlockwise",
            "draw triangle",
            "bowling",
            "boxing",
            "baseball swing",
            "tennis forehand",
            "arm curl",
            "tennis serve",
            "push",
            "knock",
            "catch",
            "pick up and throw",
            "jog",
            "walk",
            "sit to stand",
            "stand to sit",
            "lunge",
            "squat");
    private static final List<String> JOINTS = List.of("shoulder", "elbow", "wrist", "hand");
    private static final Sensor IMU = new Sensor(
            "imu",
            "right-wrist",
            new Schema.Signal(
                    Stream.concat(
                                    Channel.xyz(Channel.ACCELERATION, "g").stream(),
                                    Channel.xyz(Channel.RATE_OF_TURN, "deg/s").stream())
                            .toList(),
                    IMU_RATE));
    private static final Sensor KINECT = new Sensor(
            "kinect",
            JOINTS.stream().flatMap(joint -> Channel.xyz(joint, "m").stream()).toList(),
            KINECT_RATE);

    /** In the order of the data set. */
    record Id(int action, int subject, int trial) implements Comparable<Id> {
        @Override
        public int compareTo(Id other) {
            return Comparator.comparingInt(Id::action)
                    .thenComparingInt(Id::subject)
                    .thenComparingInt(Id::trial)
                    .compare(this, other);
        }
    }

    @Override
    public String name() {
        return "a" + id.action() + "_s" + id.subject() + "_t" + id.trial();
    }

    @Override
    public List<Sensor> sensors() {
        return List.of(IMU, KINECT);
    }

    /** The files have no clock but cover the same action, so the frames are spread over the time of the samples. */
    @Override
    public void read(Feed feed) throws IOException {
        double[][] samples = imu.read(IMU.channels().stream()
                .map(channel -> new Table.Column("wrist", channel))
                .toList());
        double[][] frames = kinect.read(JOINTS.stream()
                .flatMap(joint -> Channel.xyz("pos", "m").stream().map(channel -> new Table.Column(joint, channel)))
                .toList());
        if (samples[0].length < 2 || frames[0].length < 2) {
            throw new BadInputException(name() + ": each of a trial's tables needs two rows or more");
        }
        long length = (samples[0].length - 1) * IMU.signal().periodNanos();
        feed.begin(new Recording(name(), "s" + id.subject(), 0));
        sensors().forEach(feed::open);
        feed.label(0, ACTIONS.get(id.action() - 1));
        feed.samples(IMU.name(), spread(samples, length));
        feed.samples(KINECT.name(), spread(frames, length));
        feed.end();
    }

    private static Block spread(double[][] channels, long length) {
        int rows = channels[0].length;
        return new Block(
                LongStream.range(0, rows).map(row -> row * length / (rows - 1)).toArray(), channels);
    }
}
