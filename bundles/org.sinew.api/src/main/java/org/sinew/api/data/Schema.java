package org.sinew.api.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sinew.api.BadInputException;

/** Describes the packets on a wire. Schemas pass down a chain before any data does. */
public sealed interface Schema {
    PortKind kind();

    /**
     * Describes {@link Block}s.
     *
     * @param rateHz the usual rate; the timestamps tell the truth about each sample
     */
    record Signal(List<Channel> channels, double rateHz) implements Schema {
        public Signal {
            channels = List.copyOf(channels);
            if (!(rateHz > 0) || Double.isInfinite(rateHz)) {
                throw new IllegalArgumentException("a rate must be positive, not " + rateHz);
            }
        }

        /**
         * The index of a channel, given its name in any letter case or its number from 1.
         *
         * @throws BadInputException if there is none
         */
        public int indexOf(String channel) {
            List<String> names = channels.stream().map(Channel::name).toList();
            for (int c = 0; c < names.size(); c++) {
                if (names.get(c).equalsIgnoreCase(channel.strip())
                        || channel.strip().equals(String.valueOf(c + 1))) {
                    return c;
                }
            }
            throw new BadInputException("there is no channel '" + channel + "'; the channels are "
                    + String.join(", ", names.subList(0, Math.min(20, names.size())))
                    + (names.size() > 20 ? " and more" : ""));
        }

        /** The usual time between two samples. */
        public long periodNanos() {
            return Math.max(1, Math.round(1e9 / rateHz));
        }

        /** For each quantity with two or three of the axes x, y and z, their channel numbers in that order. */
        public Map<String, List<Integer>> vectors() {
            Map<String, List<Integer>> vectors = new LinkedHashMap<>();
            for (int c = 0; c < channels.size(); c++) {
                if (channels.get(c).isComponent()) {
                    vectors.computeIfAbsent(channels.get(c).quantity(), quantity -> new ArrayList<>())
                            .add(c);
                }
            }
            vectors.values().removeIf(axes -> axes.size() < 2);
            vectors.values()
                    .forEach(axes ->
                            axes.sort(Comparator.comparing(c -> channels.get(c).axis())));
            return vectors;
        }

        @Override
        public PortKind kind() {
            return PortKind.SIGNAL;
        }
    }

    /** Describes {@link Window}s by the signal that they are cut from. */
    record Windows(Signal signal) implements Schema {
        @Override
        public PortKind kind() {
            return PortKind.WINDOWS;
        }
    }

    /** Describes {@link FeatureVector}s. A name reads {@code acc_x.mean}, and {@code wrist.acc_x.mean} once joined. */
    record Features(List<String> names) implements Schema {
        public Features {
            names = List.copyOf(names);
        }

        @Override
        public PortKind kind() {
            return PortKind.FEATURES;
        }
    }

    /** Describes {@link Decision}s. The classes are in the order of the scores, and empty before training. */
    record Decisions(List<String> classes) implements Schema {
        public Decisions {
            classes = List.copyOf(classes);
        }

        @Override
        public PortKind kind() {
            return PortKind.DECISIONS;
        }
    }

    /** Describes {@link Event}s. */
    record Events() implements Schema {
        @Override
        public PortKind kind() {
            return PortKind.EVENTS;
        }
    }
}
