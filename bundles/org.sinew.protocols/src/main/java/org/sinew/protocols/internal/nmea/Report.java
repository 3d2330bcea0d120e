package org.sinew.protocols.internal.nmea;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinew.api.BadInputException;
import org.sinew.api.data.Channel;

/**
 * What one sentence says about a fix.
 *
 * @param millis since midnight UTC; empty for VTG, and before a receiver knows the time
 * @param values for {@link #CHANNELS}, with NaN for what is not said or not valid
 */
record Report(Type type, OptionalLong millis, double[] values) {
    static final long DAY = 86_400_000;
    static final List<Channel> CHANNELS = List.of(
            new Channel("latitude", "", "deg"),
            new Channel("longitude", "", "deg"),
            new Channel("altitude", "", "m"),
            new Channel("speed", "", "m/s"),
            new Channel("course", "", "deg"));

    private static final double KNOT = 1852.0 / 3600;
    private static final double NONE = Double.NaN;

    /** The talker may be any but P, which begins a maker's own sentences. */
    private static final Pattern ADDRESS = Pattern.compile("\\$[A-OQ-Z][A-Z](GGA|RMC|VTG)");

    private static final Pattern TIME = Pattern.compile("([01]\\d|2[0-3])([0-5]\\d)((?:[0-5]\\d|60)(?:\\.\\d*)?)");
    private static final Pattern ANGLE = Pattern.compile("(\\d{1,3})([0-5]\\d(?:\\.\\d*)?)");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)");

    enum Type {
        GGA(11),
        RMC(10),
        VTG(9);

        /** The fewest fields, with the address. */
        private final int fields;

        Type(int fields) {
            this.fields = fields;
        }
    }

    /**
     * Reads a sentence's fields; empty if it is of another type.
     *
     * @throws BadInputException if a field is malformed
     */
    static Optional<Report> of(List<String> fields) {
        Matcher address = ADDRESS.matcher(fields.get(0));
        if (!address.matches()) {
            return Optional.empty();
        }
        Type type = Type.valueOf(address.group(1));
        if (fields.size() < type.fields) {
            throw new BadInputException("a " + type + " sentence has too few fields");
        }
        boolean valid = switch (type) {
            case GGA -> !fields.get(6).isEmpty() && !fields.get(6).equals("0");
            case RMC -> fields.get(2).equals("A");
            case VTG -> fields.size() == type.fields || !fields.get(9).equals("N");
        };
        return Optional.of(new Report(
                type,
                type == Type.VTG ? OptionalLong.empty() : millis(fields.get(1)),
                valid ? values(type, fields) : nothing()));
    }

    static double[] nothing() {
        return new double[] {NONE, NONE, NONE, NONE, NONE};
    }

    private static double[] values(Type type, List<String> fields) {
        return switch (type) {
            case GGA ->
                new double[] {
                    degrees(fields, 2, "NS", 90), degrees(fields, 4, "EW", 180), number(fields.get(9)), NONE, NONE
                };
            case RMC ->
                new double[] {
                    degrees(fields, 3, "NS", 90),
                    degrees(fields, 5, "EW", 180),
                    NONE,
                    number(fields.get(7)) * KNOT,
                    number(fields.get(8))
                };
            case VTG ->
                new double[] {
                    NONE,
                    NONE,
                    NONE,
                    fields.get(5).isEmpty() ? number(fields.get(7)) / 3.6 : number(fields.get(5)) * KNOT,
                    number(fields.get(1))
                };
        };
    }

    private static OptionalLong millis(String field) {
        if (field.isEmpty()) {
            return OptionalLong.empty();
        }
        Matcher time = matched(TIME, field, "a time");
        long minutes = 60L * Integer.parseInt(time.group(1)) + Integer.parseInt(time.group(2));
        return OptionalLong.of((60_000 * minutes + Math.round(1000 * Double.parseDouble(time.group(3)))) % DAY);
    }

    /** From degrees and minutes, and in the next field one of two letters, of which the second means negative. */
    private static double degrees(List<String> fields, int index, String letters, int most) {
        if (fields.get(index).isEmpty()) {
            return NONE;
        }
        Matcher angle = matched(ANGLE, fields.get(index), "a position");
        double degrees = Integer.parseInt(angle.group(1)) + Double.parseDouble(angle.group(2)) / 60;
        String side = fields.get(index + 1);
        if (degrees > most || side.length() != 1 || !letters.contains(side)) {
            throw malformed(fields.get(index) + "," + side, "a position");
        }
        return letters.startsWith(side) ? degrees : -degrees;
    }

    private static double number(String field) {
        return field.isEmpty()
                ? NONE
                : Double.parseDouble(matched(NUMBER, field, "a number").group());
    }

    private static Matcher matched(Pattern pattern, String field, String what) {
        Matcher matcher = pattern.matcher(field);
        if (!matcher.matches()) {
            throw malformed(field, what);
        }
        return matcher;
    }

    private static BadInputException malformed(String field, String what) {
        return new BadInputException("'" + field + "' in an NMEA sentence is not " + what);
    }
}
