/** UDP as a driver and as a sink. */
@NullMarked
package org.sinew.driver.network.internal.udp;

import org.jspecify.annotations.NullMarked;
