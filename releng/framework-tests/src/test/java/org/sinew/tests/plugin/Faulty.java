package org.sinew.tests.plugin;

import org.sinew.api.Describe;
import org.sinew.api.feature.ChannelFeature;
import org.sinew.api.feature.Samples;

/** Features that cannot be used, each for a reason of its own. */
public abstract class Faulty implements ChannelFeature {
    @Override
    public double of(Samples window) {
        return 0;
    }

    @Describe(id = "faulty", name = "Faulty", help = "Throws when it is made.")
    public static final class Throwing extends Faulty {
        public Throwing() {
            throw new IllegalStateException("no calibration file");
        }
    }

    @Describe(id = "faulty", name = "Faulty", help = "Has no constructor that the framework can call.")
    public static final class Demanding extends Faulty {
        public Demanding(int size) {}
    }

    @Describe(id = "faulty", name = "Faulty", help = "Uses a class that is left out of its jar.")
    public static final class Needy extends Faulty {
        final Object library = new LastValue();
    }

    @Describe(id = "mean", name = "Mean", help = "Has the id of a built-in feature.")
    public static final class Mean extends Faulty {}

    public static final class Undescribed extends Faulty {}
}
