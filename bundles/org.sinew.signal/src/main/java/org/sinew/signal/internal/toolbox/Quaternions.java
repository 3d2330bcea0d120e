package org.sinew.signal.internal.toolbox;

import java.util.List;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Schema;

/** The orientation that a sensor's quaternion channels give. */
final class Quaternions {
    static final String HELP = "The channels of w, x, y and z, by name or number.";
    static final String USUAL = "quat_w,quat_x,quat_y,quat_z";

    private Quaternions() {}

    static int[] channels(Schema.Signal signal, List<String> names) {
        if (names.size() != 4) {
            throw new BadInputException("a quaternion has 4 channels, not " + names.size());
        }
        return names.stream().mapToInt(signal::indexOf).toArray();
    }

    /**
     * Writes, row by row, the matrix that turns a vector from the sensor's frame into the world's. Any length but 0
     * will do.
     */
    static void matrix(double[] row, int[] channels, double[] matrix) {
        double w = row[channels[0]];
        double x = row[channels[1]];
        double y = row[channels[2]];
        double z = row[channels[3]];
        double s = 2 / (w * w + x * x + y * y + z * z);
        matrix[0] = 1 - s * (y * y + z * z);
        matrix[1] = s * (x * y - w * z);
        matrix[2] = s * (x * z + w * y);
        matrix[3] = s * (x * y + w * z);
        matrix[4] = 1 - s * (x * x + z * z);
        matrix[5] = s * (y * z - w * x);
        matrix[6] = s * (x * z - w * y);
        matrix[7] = s * (y * z + w * x);
        matrix[8] = 1 - s * (x * x + y * y);
    }
}
