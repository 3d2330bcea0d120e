package org.sinew.cli.internal;

import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.BadInputException;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.Parameter;
import org.sinew.api.live.Link;
import org.sinew.api.live.SensorDriver;

/** Labels by keystroke, as in Bannach's kitchen guide (2015, section 2.3). */
@Component
@Describe(
        id = "keyboard",
        name = "Keyboard",
        help = "Labels the recording of 'sinew run' by single keys; space ends a label. --keys is short for it.",
        parameters = KeyboardDriver.Parameters.class)
public final class KeyboardDriver implements SensorDriver {
    public record Parameters(
            @Parameter(help = "Each as KEY=ACTIVITY. With none, a letter or digit is its own label.")
            List<String> keys) {
        public Parameters {
            Set<Character> used = new HashSet<>();
            for (String key : keys) {
                if (!key.matches("[^:\\s][=:].+") || !used.add(key.charAt(0))) {
                    throw new BadInputException(
                            "'" + key + "' is not KEY=ACTIVITY with a single character of its own, such as w=walking");
                }
            }
        }

        Optional<String> activity(char key) {
            if (key == ' ' || (keys.isEmpty() && Character.isLetterOrDigit(key))) {
                return Optional.of(String.valueOf(key).strip());
            }
            return keys.stream()
                    .filter(entry -> entry.charAt(0) == key)
                    .map(entry -> entry.substring(2).strip())
                    .findFirst();
        }
    }

    @Override
    public void run(URI address, Link link, Context context) throws InterruptedException {
        Parameters given = context.parameters(Parameters.class);
        link.closing(Keyboard.STANDARD.capture(key -> {
            Optional<String> activity = given.activity(key);
            activity.ifPresent(label -> {
                link.label(label);
                link.onlyLabels(label.isEmpty() ? "no label" : "labelling " + label);
            });
            return activity.isPresent();
        }));
        link.onlyLabels("press " + (given.keys().isEmpty() ? "a letter or digit" : String.join(", ", given.keys()))
                + "; space for no label; : for a command");
        new CountDownLatch(1).await();
    }
}
