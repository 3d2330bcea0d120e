/** Open Sound Control 1.0. */
@NullMarked
package org.sinew.driver.network.internal.osc;

import org.jspecify.annotations.NullMarked;
