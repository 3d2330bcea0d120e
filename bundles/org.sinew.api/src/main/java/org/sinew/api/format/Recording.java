package org.sinew.api.format;

/**
 * One unbroken stretch of one wearer's data. No window spans two recordings.
 *
 * @param name unique in its data set
 * @param subject who wore the sensors; empty if unknown
 * @param origin the time of the first sample, where the grid of windows begins
 */
public record Recording(String name, String subject, long origin) {}
