package org.sinew.engine.internal.plan;

/** A node in a lane. */
public record Key(String node, String lane) {
    /** The one lane after a join. */
    public static final String JOINED = "*";
}
