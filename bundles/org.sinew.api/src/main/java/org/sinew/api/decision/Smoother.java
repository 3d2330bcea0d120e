package org.sinew.api.decision;

import java.time.Duration;
import org.osgi.annotation.versioning.ConsumerType;
import org.sinew.api.Context;
import org.sinew.api.data.Decision;
import org.sinew.api.data.Schema;
import org.sinew.api.stage.Starter;

/** Corrects decisions by their neighbours in time. */
@ConsumerType
public interface Smoother {
    /** Says how decisions among these classes will be smoothed. Each decision is passed on once, in order. */
    Starter<Decision, Decision> plan(Schema.Decisions input, Context context);

    /** How long a decision may be held back. */
    default Duration delay(Context context) {
        return Duration.ZERO;
    }
}
