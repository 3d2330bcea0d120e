package org.sinew.robust.internal;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sinew.robust.internal.signals.Pose;
import org.sinew.robust.internal.signals.SignalQuality;

/** What each of a sensor's features is good for, as its name tells. Sensors with equal layouts can be mixed up. */
record Layout(List<String> names) {
    enum Role {
        INVARIANT,
        ORIENTED,
        POSE,
        QUALITY
    }

    private static String channel(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    private static String feature(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    private static Role role(String name) {
        if (feature(name).equals(Pose.NAME)) {
            return Role.POSE;
        } else if (feature(name).startsWith(SignalQuality.PREFIX)) {
            return Role.QUALITY;
        }
        return channel(name).matches(".*_[xyz]{1,2}") ? Role.ORIENTED : Role.INVARIANT;
    }

    private int[] columns(Predicate<String> wanted) {
        return IntStream.range(0, names.size())
                .filter(f -> wanted.test(names.get(f)))
                .toArray();
    }

    int[] columns(Role role) {
        return columns(name -> role(name) == role);
    }

    /** All that describe the activity when the sensor sits as it did in training. */
    int[] upright() {
        return columns(name -> role(name) != Role.QUALITY);
    }

    /** The invariant features that owe nothing to one quantity. */
    int[] without(String quantity) {
        Pattern uses = Pattern.compile("(.*\\+)?" + Pattern.quote(quantity) + "([+_].*)?");
        return columns(name ->
                role(name) == Role.INVARIANT && !uses.matcher(channel(name)).matches());
    }

    /** The pose, and enough of the invariant features to tell what the limb is doing. */
    int[] placing() {
        return columns(name -> role(name) == Role.POSE
                || (role(name) == Role.INVARIANT
                        && Set.of("mean", "std", "median", "skewness").contains(feature(name))));
    }

    /** Those whose quality is measured, in the order of the quality columns. */
    List<String> quantities() {
        return names.stream()
                .filter(name -> role(name) == Role.QUALITY)
                .map(Layout::channel)
                .distinct()
                .toList();
    }

    /** Where each direction (three columns) or covariance (six) of the pose begins. */
    int[] poseStarts(boolean covariance) {
        return columns(name -> role(name) == Role.POSE && channel(name).endsWith(covariance ? "_xx" : "_x"));
    }
}
