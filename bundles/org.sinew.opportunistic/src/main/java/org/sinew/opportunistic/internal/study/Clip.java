package org.sinew.opportunistic.internal.study;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.DataFile;
import org.sinew.api.format.Feed;
import org.sinew.api.format.Recording;

/**
 * One labelled window, cut out to stand as a recording of its own.
 *
 * @param recording the number of the recording that it was cut from
 * @param start its time in that recording
 */
record Clip(String subject, String label, int recording, long start, Map<String, Track> tracks) implements DataFile {

    /** A sensor's samples, with times from the clip's start. Floats halve the memory of a data set. */
    record Track(Sensor sensor, long[] times, float[][] values) {
        Track named(String name) {
            return new Track(new Sensor(name, name, sensor.signal()), times, values);
        }

        Track asNoise(SplittableRandom random) {
            float[][] noise = new float[values.length][times.length];
            for (float[] channel : noise) {
                for (int i = 0; i < channel.length; i++) {
                    channel[i] = (float) random.nextGaussian();
                }
            }
            return new Track(sensor, times, noise);
        }

        Block block() {
            double[][] channels = new double[values.length][times.length];
            for (int c = 0; c < values.length; c++) {
                for (int i = 0; i < times.length; i++) {
                    channels[c][i] = values[c][i];
                }
            }
            return new Block(times, channels);
        }
    }

    Track track(String sensor) {
        return requireNonNull(tracks.get(sensor));
    }

    Clip with(Track... only) {
        Map<String, Track> kept = new LinkedHashMap<>();
        Stream.of(only).forEach(track -> kept.put(track.sensor().name(), track));
        return new Clip(subject, label, recording, start, kept);
    }

    @Override
    public String name() {
        return recording + "@" + start;
    }

    @Override
    public List<Sensor> sensors() {
        return tracks.values().stream().map(Track::sensor).toList();
    }

    @Override
    public void read(Feed feed) {
        feed.begin(new Recording(name(), subject, 0));
        feed.label(0, label);
        sensors().forEach(feed::open);
        tracks.forEach((sensor, track) -> feed.samples(sensor, track.block()));
        feed.end();
    }
}
