package org.sinew.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Made-up recordings in the plain layout. */
final class Tables {
    private Tables() {}

    /** A header and one minute at 10 Hz: still for 30 s under the first label, then swinging under the second. */
    static List<String> minute(String subject, String still, String moving) {
        List<String> lines =
                new ArrayList<>(List.of("time,subject,label,wrist_acc_x (g),wrist_acc_y (g),wrist_acc_z (g)"));
        Random random = new Random(subject.hashCode());
        for (int i = 0; i < 600; i++) {
            double swing = i < 300 ? 0 : Math.sin(i * 1.3);
            lines.add(String.format(
                    Locale.ROOT,
                    "%.1f,%s,%s,%.3f,%.3f,1",
                    i / 10.0,
                    subject,
                    i < 300 ? still : moving,
                    swing + random.nextGaussian() / 50,
                    swing / 2 + random.nextGaussian() / 50));
        }
        return lines;
    }

    /** The folder {@code data}, with a.csv and b.csv. */
    static Path twoPeople(Path folder, String still, String moving) throws IOException {
        Path data = Files.createDirectory(folder.resolve("data"));
        Files.write(data.resolve("a.csv"), minute("s1", still, moving));
        Files.write(data.resolve("b.csv"), minute("s2", still, moving));
        return data;
    }
}
