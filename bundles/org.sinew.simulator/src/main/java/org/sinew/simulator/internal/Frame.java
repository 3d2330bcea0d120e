package org.sinew.simulator.internal;

/** A position in the world, and the turn that takes a segment's own axes to the world's. */
record Frame(Vector position, Turn turn) {
    /** Moved along its own axes. */
    Frame moved(Vector offset) {
        return new Frame(position.plus(turn.apply(offset)), turn);
    }

    /** Turned about its own axes. */
    Frame turned(Turn further) {
        return new Frame(position, turn.then(further));
    }
}
