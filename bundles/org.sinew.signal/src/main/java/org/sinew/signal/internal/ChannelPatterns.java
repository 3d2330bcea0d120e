package org.sinew.signal.internal;

import java.util.List;
import java.util.Locale;
import org.sinew.api.data.Channel;

/** Finds channels by name or quantity, in any letter case, where {@code *} stands for any text. */
final class ChannelPatterns {
    private ChannelPatterns() {}

    /** Whether any pattern fits. An empty list selects everything. */
    static boolean selects(List<String> patterns, Channel channel) {
        return patterns.isEmpty() || matchesAny(patterns, channel);
    }

    static boolean matchesAny(List<String> patterns, Channel channel) {
        return patterns.stream().anyMatch(pattern -> matches(pattern, channel));
    }

    static boolean matches(String pattern, Channel channel) {
        String[] pieces = pattern.strip().toLowerCase(Locale.ROOT).split("\\*", -1);
        return fits(pieces, channel.name().toLowerCase(Locale.ROOT))
                || fits(pieces, channel.quantity().toLowerCase(Locale.ROOT));
    }

    /** Takes each piece at its first place, so there is no backtracking as with a regular expression. */
    private static boolean fits(String[] pieces, String text) {
        if (pieces.length == 1) {
            return text.equals(pieces[0]);
        }
        if (!text.startsWith(pieces[0])) {
            return false;
        }
        int at = pieces[0].length();
        for (int p = 1; p < pieces.length - 1; p++) {
            int found = text.indexOf(pieces[p], at);
            if (found < 0) {
                return false;
            }
            at = found + pieces[p].length();
        }
        return text.substring(at).endsWith(pieces[pieces.length - 1]);
    }
}
