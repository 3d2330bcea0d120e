package org.sinew.api.format;

import org.osgi.annotation.versioning.ConsumerType;
import org.sinew.api.data.Block;
import org.sinew.api.data.Sensor;

/** A feed that passes everything on. Override what should change on the way. */
@ConsumerType
public abstract class Relay implements Feed {
    private final Feed next;

    protected Relay(Feed next) {
        this.next = next;
    }

    @Override
    public void begin(Recording recording) {
        next.begin(recording);
    }

    @Override
    public void open(Sensor sensor) {
        next.open(sensor);
    }

    @Override
    public void samples(String sensor, Block block) {
        next.samples(sensor, block);
    }

    @Override
    public void close(String sensor) {
        next.close(sensor);
    }

    @Override
    public void label(long time, String activity) {
        next.label(time, activity);
    }

    @Override
    public void deadline(long time) {
        next.deadline(time);
    }

    @Override
    public void progress(double fraction) {
        next.progress(fraction);
    }

    @Override
    public void end() {
        next.end();
    }
}
