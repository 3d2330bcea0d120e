package org.sinew.api.newcomer;

import java.util.List;
import org.sinew.api.data.Sensor;

/**
 * What there is to learn a newcomer from.
 *
 * @param observations each has the newcomer's window and the teacher's decision. They are a sample, in no order
 * @param templates labelled windows of the teacher's sensors alone; usually none
 */
public record Lesson(Sensor newcomer, Teacher teacher, List<Observation> observations, List<Observation> templates) {

    public Lesson {
        observations = List.copyOf(observations);
        templates = List.copyOf(templates);
    }
}
