package org.sinew.classifiers.internal.select;

/** How many features to keep. */
final class Quota {
    static final String HELP = "How many features to keep: a share below 1, or a number from 1 up.";

    private Quota() {}

    static int of(double keep, int features) {
        return (int) Math.max(1, Math.min(features, Math.round(keep < 1 ? keep * features : keep)));
    }
}
