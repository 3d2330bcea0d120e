/** A simulated person who wears inertial sensors, and the format that offers such people as recordings. */
@NullMarked
package org.sinew.simulator.internal;

import org.jspecify.annotations.NullMarked;
