package org.sinew.engine.internal.live;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinew.api.BadInputException;
import org.sinew.engine.internal.component.Given;

/**
 * A driver's or sink's address, split into where and how.
 *
 * @param uri without its query
 */
public record Address(String scheme, URI uri, Map<String, Given> settings) {
    private static final Pattern FORM =
            Pattern.compile("([a-zA-Z][a-zA-Z0-9+.-]+):([^?]*)(?:\\?(.*))?", Pattern.DOTALL);

    /** Takes what users type as well as proper URIs: spaces, a {@code #}, or nothing after the colon. */
    public static Address parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        if (!form.matches()) {
            throw new BadInputException("'" + text
                    + "' is not an address such as serial:///dev/ttyUSB0, tcp://127.0.0.1:7000 or replay:walk.csv");
        }
        String scheme = form.group(1).toLowerCase(Locale.ROOT);
        Map<String, Given> settings = new LinkedHashMap<>();
        for (String pair : form.group(3) == null ? new String[0] : form.group(3).split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (!pair.isEmpty()) {
                settings.put(decoded(parts[0]), Given.text(parts.length == 2 ? decoded(parts[1]) : "true"));
            }
        }
        String place = form.group(2).matches("/{0,2}") ? "/" : escapedPercent(form.group(2));
        try {
            return new Address(scheme, new URI(scheme, place, null), settings);
        } catch (URISyntaxException e) {
            throw new BadInputException("the address for " + scheme + ": is malformed: " + e.getReason(), e);
        }
    }

    /** Fit to be shown: with no password and no query. */
    String shown() {
        return scheme + ":"
                + uri.getSchemeSpecificPart().replaceFirst("^//[^/]*@", "//").replaceFirst("^/$", "");
    }

    private static String decoded(String text) {
        return URLDecoder.decode(escapedPercent(text).replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    private static String escapedPercent(String text) {
        return text.replaceAll("%(?!\\p{XDigit}{2})", "%25");
    }
}
