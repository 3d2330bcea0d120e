package org.sinew.simulator.internal;

import java.util.SplittableRandom;

/**
 * What is simulated. All but the body are sketches of the cases in Bannach 2015, chapter 2: each action is a few waves
 * on the channels of one sensor.
 */
public enum Scene {
    BODY("", ""),

    KITCHEN("glove", """
            stirring 20: 0 3 1.5, 1 3 1.5, 5 1.5 1.5
            whisking 20: 0 9 4.5, 1 4 4.5, 3 5 4.5
            cutting-bread 20: 0 6 1.8, 2 1 1.8
            slicing-onions 20: 2 7 2.6, 4 3 2.6
            wiping 20: 1 5 1, 0 1.5 2, 5 2.5 1"""),

    /** Swivels of the forearm, one way and back. */
    HOSPITAL("wrist", """
            open 0.8: 3 5 1.25
            close 0.8: 3 -5 1.25
            next 0.8: 4 5 1.25
            previous 0.8: 4 -5 1.25"""),

    /** The last number of an action is how fast the wearer rises, in m/s. */
    WALKING_HABITS("belt", """
            idle 25: 2 0.02 0.3
            walking 25: 2 2.5 1.8, 0 1.2 1.8, 1 0.8 0.9
            walking-up 25 0.25: 2 2.8 1.5, 0 1.1 1.5, 1 0.9 0.75
            walking-down 25 -0.3: 2 3.4 1.9, 0 1.2 1.9, 1 0.9 0.95
            elevator-up 25 1: 2 0.05 3
            elevator-down 25 -1: 2 0.05 3"""),

    PARKING("glove", """
            forwards 1.6: 0 6 1.25, 4 4 1.25
            backwards 1.6: 0 -6 1.25, 4 -4 1.25
            left 1.2: 1 7 0.83, 5 4 0.83
            right 1.2: 1 -7 0.83, 5 -4 0.83
            stop 1: 2 8 1, 4 3 0.5""");

    private final String sensor;
    private final String actions;

    /** Each line of {@code actions} is a name, its seconds, and waves of channel, amplitude and frequency. */
    Scene(String sensor, String actions) {
        this.sensor = sensor;
        this.actions = actions;
    }

    Player player(Wearer.Plan plan, long seed, int person) {
        return this == BODY
                ? new Wearer(plan, seed, person)
                : new Sketch(sensor, actions, plan, new SplittableRandom(seed * 1_000_003 + person));
    }
}
