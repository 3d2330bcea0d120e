/** MQTT 3.1.1 through Eclipse Paho, as a driver and as a sink. */
@NullMarked
package org.sinew.driver.mqtt.internal;

import org.jspecify.annotations.NullMarked;
