package org.sinew.api.live;

import org.sinew.api.data.Packet;
import org.sinew.api.data.Schema;

/**
 * A packet on its way out of a chain.
 *
 * @param lane the sensor's name; empty after lanes were joined
 */
public record Output(String lane, Schema schema, Packet packet) {}
