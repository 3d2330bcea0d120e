package org.sinew.robust.internal;

/** What has been learned about one sensor in the recording so far. Only the past enters, and it fades. */
final class Witness {
    /** Where a sensor sits changes seldom, so the evidence for it is averaged over this long. */
    private static final double MEMORY_SECONDS = 20;

    private static final double DOUBT = 0.02;

    /** Agreement with the others is averaged over longer: any sensor is at a loss in some activities. */
    private static final double ODDS_MEMORY_SECONDS = 60;

    private final double[] whereabouts;
    private final double[] uprightness;
    private double placeEvidence;
    private double agreement = 0.6;
    private int suspicion;
    private boolean turned;
    private String candidate = "";
    private String finding = "";

    Witness(int places) {
        whereabouts = new double[places];
        uprightness = new double[places];
    }

    /** Takes a placer's chances, to the extent that the window is sound. */
    void observe(double[] chances, double soundness, double seconds) {
        placeEvidence = placeEvidence * Math.exp(-seconds / MEMORY_SECONDS) + soundness;
        double rate = soundness == 0 ? 0 : soundness / placeEvidence;
        for (int p = 0; p < whereabouts.length; p++) {
            double there = chances[2 * p] + chances[2 * p + 1];
            whereabouts[p] += rate * (Math.log(there + DOUBT) - whereabouts[p]);
            uprightness[p] += rate * ((chances[2 * p] + DOUBT / 2) / (there + DOUBT) - uprightness[p]);
        }
    }

    /** The mean log chance of its being at a place. */
    double isAt(int place) {
        return whereabouts[place];
    }

    /** How far its axes can be trusted at a place, from 0 to 1. */
    double trust(int place) {
        return Math.max(0, Math.min(1, (uprightness[place] - 0.4) / 0.3));
    }

    /** A turned sensor passes for upright in some activities, so it takes more to clear it than to suspect it. */
    boolean looksTurned(int place) {
        turned = placeEvidence > 0 && uprightness[place] < (turned ? 0.7 : 0.3);
        return turned;
    }

    /** Takes the share of the activities that it ranked above the one that the others chose, from 0 to 1. */
    void compare(double dissent, double seconds) {
        agreement += (1 - Math.exp(-seconds / ODDS_MEMORY_SECONDS)) * (1 - 2 * dissent - agreement);
    }

    /** 1, unless it has long agreed with the others little better than chance would. */
    double credit() {
        return Math.max(0, Math.min(1, (agreement - 0.1) / 0.2));
    }

    /** The finding to report, which changes only after some windows, so that a status does not flicker. */
    String report(String now) {
        if (now.equals(finding)) {
            suspicion = 0;
        } else {
            suspicion = now.equals(candidate) ? suspicion + 1 : 1;
            candidate = now;
            finding = suspicion >= 3 ? now : finding;
        }
        return finding;
    }
}
