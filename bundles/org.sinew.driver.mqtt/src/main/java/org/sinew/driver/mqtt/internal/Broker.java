package org.sinew.driver.mqtt.internal;

import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sinew.api.BadInputException;

/** A broker, a topic and who we are there. The user is empty for none. */
record Broker(boolean secure, String host, int port, String topic, String user, String password) {
    /** {@link URI} finds no host in a name with an underscore. */
    private static final Pattern AUTHORITY =
            Pattern.compile("(?:([^:]*)(?::(.*))?@)?(\\[[^\\]]+\\]|[^:@\\s]+):(\\d{1,5})");

    private static final int HIGHEST_PORT = 65_535;

    /** A user or password that is given as a parameter overrules the one in the address. */
    static Broker of(URI address, boolean secure, String user, String password) {
        Matcher form = AUTHORITY.matcher(Objects.toString(address.getRawAuthority(), ""));
        String path = Objects.toString(address.getPath(), "");
        int port = form.matches() ? Integer.parseInt(form.group(4)) : 0;
        if (port < 1 || port > HIGHEST_PORT || path.length() < 2) {
            throw new BadInputException("the address must be a host, a port and a topic, as in "
                    + (secure ? "mqtts://broker.example:8883" : "mqtt://127.0.0.1:1883") + "/sensors/wrist");
        }
        Broker broker = new Broker(
                secure,
                form.group(3),
                port,
                path.substring(1),
                user.isEmpty() ? decoded(form.group(1)) : user,
                password.isEmpty() ? decoded(form.group(2)) : password);
        if (broker.user.isEmpty() && !broker.password.isEmpty()) {
            throw new BadInputException("MQTT takes a password only together with a user");
        }
        return broker;
    }

    private static String decoded(@Nullable String text) {
        return text == null ? "" : URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    /** Leaves the password out. */
    @Override
    public String toString() {
        return host + ":" + port;
    }
}
