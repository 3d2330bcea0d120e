package org.sinew.api.stage;

import java.time.Duration;
import org.sinew.api.data.Packet;
import org.sinew.api.data.Schema;

/** What a node does in one lane. */
public sealed interface Step {
    /**
     * The node can run.
     *
     * @param delay how far it looks ahead, at most, before it passes a packet on
     * @param findings what training revealed
     */
    record Ready(Schema output, Duration delay, Findings findings, Starter<Delivery, Packet> starter) implements Step {
        public Ready(Schema output, Starter<Delivery, Packet> starter) {
            this(output, Duration.ZERO, Findings.NONE, starter);
        }
    }

    /**
     * The node must be trained first. Its inputs are windows, features or decisions.
     *
     * @param output as much of the schema as is known before training
     */
    record Learning(Schema output, Learner learner) implements Step {}

    /** The node has nothing to do with this lane, which ends here. The reason is shown if no lane is left. */
    record Skipped(String reason) implements Step {}
}
