/** TCP clients and servers, as drivers and as sinks. */
@NullMarked
package org.sinew.driver.network.internal.tcp;

import org.jspecify.annotations.NullMarked;
