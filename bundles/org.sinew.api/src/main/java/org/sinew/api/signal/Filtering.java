package org.sinew.api.signal;

import java.time.Duration;
import java.util.function.UnaryOperator;
import org.sinew.api.data.Block;
import org.sinew.api.data.Schema;
import org.sinew.api.stage.Starter;

/**
 * What a filter does in one lane.
 *
 * @param output with no channels, the lane ends here
 * @param delay how far the filter looks ahead, at most
 */
public record Filtering(Schema.Signal output, Duration delay, Starter<Block, Block> starter) {
    /** A filter that maps each block to a block, and remembers nothing. */
    public static Filtering mapping(Schema.Signal output, UnaryOperator<Block> map) {
        return new Filtering(output, Duration.ZERO, (origin, next) -> block -> next.accept(map.apply(block)));
    }
}
