/** NMEA 0183 sentences of satellite receivers. */
@NullMarked
package org.sinew.protocols.internal.nmea;

import org.jspecify.annotations.NullMarked;
