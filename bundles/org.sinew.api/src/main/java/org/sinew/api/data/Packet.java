package org.sinew.api.data;

/**
 * One item on a wire. Packets share their arrays instead of copying them, so nobody writes to an array once it is in a
 * packet, and anybody may keep one.
 */
public sealed interface Packet permits Block, Segment, Event {}
