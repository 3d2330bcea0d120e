package org.sinew.api.data;

/** Something that happened at an instant, with a strength or other value. */
public record Event(long time, String name, double value) implements Packet {}
