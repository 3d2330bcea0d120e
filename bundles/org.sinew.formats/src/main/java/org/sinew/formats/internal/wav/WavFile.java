package org.sinew.formats.internal.wav;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.data.Block;
import org.sinew.api.data.Channel;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;

/** One sound file. Java decodes it, whatever its sample format, to 32-bit floats. */
record WavFile(String name, Path path, Context context) implements DataFile {
    private static final int FRAMES = 4096;
    private static final int MOST_CHANNELS = 64;

    @Override
    public List<Sensor> sensors() throws IOException {
        try (InputStream raw = new BufferedInputStream(Files.newInputStream(path))) {
            return List.of(sensor(decoded(raw).getFormat()));
        }
    }

    @Override
    public void read(Feed feed) throws IOException {
        try (InputStream raw = new BufferedInputStream(Files.newInputStream(path))) {
            AudioInputStream sound = decoded(raw);
            Sensor sensor = sensor(sound.getFormat());
            int width = sensor.channels().size();
            feed.begin(new Recording(name, "", 0));
            feed.open(sensor);
            long done = 0;
            for (int count = FRAMES; count == FRAMES; done += count) {
                FloatBuffer values = ByteBuffer.wrap(sound.readNBytes(FRAMES * width * Float.BYTES))
                        .asFloatBuffer();
                count = values.remaining() / width;
                double[][] channels = new double[width][count];
                for (int v = 0; v < count * width; v++) {
                    channels[v % width][v / width] = Float.isFinite(values.get(v)) ? values.get(v) : Double.NaN;
                }
                long[] times = LongStream.range(done, done + count)
                        .map(frame -> Math.round((double) frame * 1e9 / sensor.rateHz()))
                        .toArray();
                feed.samples(sensor.name(), new Block(times, channels));
            }
            if (done < sound.getFrameLength()) {
                context.warn(name + " is cut short: it has " + done + " of its " + sound.getFrameLength() + " samples");
            }
            feed.end();
        }
    }

    private AudioInputStream decoded(InputStream raw) throws IOException {
        try {
            AudioInputStream stored = AudioSystem.getAudioInputStream(raw);
            AudioFormat format = stored.getFormat();
            if (format.getChannels() > MOST_CHANNELS
                    || !(format.getSampleRate() >= 1 && format.getSampleRate() <= 1e6)) {
                throw new BadInputException(
                        name + ": more than " + MOST_CHANNELS + " channels, or a rate outside 1 Hz to 1 MHz");
            }
            boolean companded = format.getEncoding().equals(AudioFormat.Encoding.ULAW)
                    || format.getEncoding().equals(AudioFormat.Encoding.ALAW);
            return AudioSystem.getAudioInputStream(
                    new AudioFormat(
                            AudioFormat.Encoding.PCM_FLOAT,
                            format.getSampleRate(),
                            Float.SIZE,
                            format.getChannels(),
                            format.getChannels() * Float.BYTES,
                            format.getSampleRate(),
                            true),
                    companded ? AudioSystem.getAudioInputStream(AudioFormat.Encoding.PCM_SIGNED, stored) : stored);
        } catch (UnsupportedAudioFileException | IllegalArgumentException | EOFException e) {
            throw new BadInputException(name + " is not a WAV file of uncompressed sound; convert it to PCM", e);
        }
    }

    private static Sensor sensor(AudioFormat format) {
        return new Sensor(
                "microphone",
                IntStream.rangeClosed(1, format.getChannels())
                        .mapToObj(c -> new Channel("sound", format.getChannels() == 1 ? "" : String.valueOf(c), ""))
                        .toList(),
                format.getSampleRate());
    }
}
