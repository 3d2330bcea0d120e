/** Serial ports, through jSerialComm. */
@NullMarked
package org.sinew.driver.serial.internal;

import org.jspecify.annotations.NullMarked;
