/** The phone apps Sensor Logger and phyphox. */
@NullMarked
package org.sinew.driver.network.internal.phone;

import org.jspecify.annotations.NullMarked;
