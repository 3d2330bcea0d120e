package org.sinew.workbench.internal.document;

/** A place on the canvas; for a node, its upper left corner. */
public record Spot(int x, int y) {
    public static final int NODE_WIDTH = 176;
    public static final int NODE_HEIGHT = 44;

    /** A chain file holds no more digits. */
    private static final int FURTHEST = 999_999_999;

    public Spot {
        x = Math.max(-FURTHEST, Math.min(FURTHEST, x));
        y = Math.max(-FURTHEST, Math.min(FURTHEST, y));
    }

    public Spot plus(int right, int down) {
        return new Spot(x + right, y + down);
    }
}
