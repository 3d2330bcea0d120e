package org.sinew.signal.internal.disturb;

import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.sinew.api.Context;
import org.sinew.api.Describe;
import org.sinew.api.data.Block;
import org.sinew.api.data.Schema;
import org.sinew.api.signal.Disturbance;
import org.sinew.api.stage.Processor;

@Component
@Describe(id = "drop", name = "Lost sensor", help = "The sensor gives no samples.")
public final class Drop implements Disturbance {
    @Override
    public Processor<Block> start(Schema.Signal signal, Exposure exposure, Context context, Consumer<Block> output) {
        return block -> {};
    }
}
