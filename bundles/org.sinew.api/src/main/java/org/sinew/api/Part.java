package org.sinew.api;

/**
 * A parameter that is itself a component, chosen by its id. Its own parameters are set on the same node, behind that
 * id: with {@code features=quantiles}, {@code quantiles.levels=0.1,0.9}.
 *
 * @param context what to pass to the component's methods
 */
public record Part<T>(T component, Context context) {}
