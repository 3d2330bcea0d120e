package org.sinew.engine.internal.live;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;
import org.sinew.api.format.Recording;
import org.sinew.engine.SensorStatus.State;

/** A source whose times are exact. Its recordings are only moved, each to follow the one before. */
final class ExactStream implements SampleStream {
    private final Attachment attachment;
    private final Pipeline pipeline;
    private final Map<String, Lane> lanes = new HashMap<>();
    private final List<Sensor> announced = new ArrayList<>();
    private final Set<String> paused = new LinkedHashSet<>();
    private long offset;
    private @Nullable Long end;
    private boolean started;
    private boolean ended;

    ExactStream(Attachment attachment, Pipeline pipeline) {
        this.attachment = attachment;
        this.pipeline = pipeline;
    }

    void begin(Recording recording, long host) {
        if (!ended) {
            offset = end == null
                    ? pipeline.timeline().offsetOfRecording(recording.origin(), host)
                    : end - recording.origin();
            end = recording.origin() + offset;
            pipeline.subject(recording.subject());
        }
    }

    /** Sensors that are announced together are named together, when the next thing happens. */
    void open(Sensor sensor) {
        announced.add(sensor);
    }

    void samples(String sensor, Block block) {
        Lane lane = lane(sensor);
        if (lane != null && block.size() > 0) {
            long[] times = offset == 0
                    ? block.times()
                    : LongStream.of(block.times()).map(time -> time + offset).toArray();
            long last = times[times.length - 1];
            end = Math.max(requireNonNull(end), last + lane.sensor().signal().periodNanos());
            pipeline.timeline().reached(last);
            lane.samples(new Block(times, block.channels()));
        }
    }

    void close(String sensor) {
        Lane lane = lane(sensor);
        if (lane != null) {
            lane.close(State.LOST, "it is absent from the recording here");
        }
    }

    void label(long time, String activity) {
        if (!ended) {
            pipeline.label(time + offset, activity);
        }
    }

    void deadline(long time) {
        if (!ended) {
            openAnnounced();
            pipeline.deadline(time + offset);
        }
    }

    /** No window spans two recordings, but a sensor that is in both has not changed its status. */
    void endRecording() {
        openAnnounced();
        lanes.forEach((own, lane) -> {
            if (lane.pause()) {
                paused.add(own);
            }
        });
    }

    @Override
    public void tick(long host) {}

    @Override
    public void end(State state, String reason) {
        ended = true;
        lanes.values().forEach(lane -> lane.release(state, reason));
        lanes.clear();
    }

    private @Nullable Lane lane(String own) {
        openAnnounced();
        return lanes.get(own);
    }

    private void openAnnounced() {
        if (announced.isEmpty() || ended) {
            return;
        }
        List<String> fresh = announced.stream()
                .map(Sensor::name)
                .filter(own -> !lanes.containsKey(own))
                .toList();
        Map<String, String> names = fresh.isEmpty() ? Map.of() : attachment.name(fresh);
        for (Sensor sensor : announced) {
            Lane known = lanes.get(sensor.name());
            String name =
                    known == null ? names.get(sensor.name()) : known.sensor().name();
            if (name != null) {
                Sensor named =
                        new Sensor(name, name.equals(sensor.name()) ? sensor.placement() : name, sensor.signal());
                Lane lane = known == null ? attachment.claim(named, true) : known;
                lanes.put(sensor.name(), lane);
                lane.reopenAs(named, !started);
            }
            paused.remove(sensor.name());
        }
        announced.clear();
        started = true;
        paused.forEach(own -> requireNonNull(lanes.get(own)).close(State.LOST, "it is absent from this recording"));
        paused.clear();
    }
}
