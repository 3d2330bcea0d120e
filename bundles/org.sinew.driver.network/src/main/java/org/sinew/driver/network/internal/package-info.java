/** What the network drivers and sinks share: addresses, listening and peers. */
@NullMarked
package org.sinew.driver.network.internal;

import org.jspecify.annotations.NullMarked;
