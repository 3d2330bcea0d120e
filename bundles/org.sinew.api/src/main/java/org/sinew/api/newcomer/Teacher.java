package org.sinew.api.newcomer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Sensor;
import org.sinew.api.data.Window;

/** The recogniser as it is without the newcomer, and without any smoothing at its end. Any thread may call it. */
@ProviderType
public interface Teacher {

    /** In the order of all scores. */
    List<String> classes();

    List<Sensor> sensors();

    /**
     * What it would decide if these windows, all of one span, were a whole recording of its sensors.
     *
     * @param windows by sensor, with that sensor's channels; some sensors may be absent
     */
    Optional<Decision> decide(Map<String, Window> windows);
}
