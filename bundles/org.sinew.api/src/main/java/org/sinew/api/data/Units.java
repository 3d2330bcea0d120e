package org.sinew.api.data;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The units that Sinew can convert. Any other unit is kept as written and equals only itself. */
public final class Units {
    /** Standard gravity in m/s². */
    public static final double GRAVITY = 9.80665;

    private record Known(String symbol, String standard, double inStandard, List<String> spellings) {
        Known(String symbol, String standard, double inStandard, String spellings) {
            this(symbol, standard, inStandard, List.of(spellings.split(" ")));
        }
    }

    private static final List<Known> KNOWN = List.of(
            new Known("m/s^2", "m/s^2", 1, "m/s^2 m/s2 m/s² m/s/s ms^-2 ms-2 m/(s^2) m/sec^2 mps2 ms2 m/s**2"),
            new Known("g", "m/s^2", GRAVITY, "g"),
            new Known("mg", "m/s^2", GRAVITY / 1000, "mg milli-g millig"),
            new Known("rad/s", "rad/s", 1, "rad/s rad/sec rads^-1 rads"),
            new Known("deg/s", "rad/s", Math.PI / 180, "deg/s °/s º/s dps deg/sec degrees/s degs"),
            new Known("rpm", "rad/s", Math.PI / 30, "rpm"),
            new Known("uT", "uT", 1, "ut µt μt microtesla"),
            new Known("nT", "uT", 1e-3, "nt"),
            new Known("mT", "uT", 1e3, "mt"),
            new Known("T", "uT", 1e6, "tesla"),
            new Known("gauss", "uT", 100, "gauss"),
            new Known("mgauss", "uT", 0.1, "mgauss milligauss"),
            new Known("rad", "rad", 1, "rad radians"),
            new Known("deg", "rad", Math.PI / 180, "deg ° degrees"),
            new Known("m", "m", 1, "m"),
            new Known("cm", "m", 1e-2, "cm"),
            new Known("mm", "m", 1e-3, "mm"),
            new Known("Pa", "Pa", 1, "pa"),
            new Known("hPa", "Pa", 100, "hpa mbar"),
            new Known("kPa", "Pa", 1000, "kpa"));

    private Units() {}

    /** The one spelling of a unit. The quantity settles {@code G}, which is gauss only for a magnetic field. */
    public static String canonical(String quantity, String spelling) {
        String plain = spelling.replace(" ", "").toLowerCase(Locale.ROOT);
        if (quantity.equals(Channel.MAGNETIC_FIELD)) {
            plain = switch (plain) {
                case "g" -> "gauss";
                case "mg" -> "mgauss";
                case "t" -> "tesla";
                default -> plain;
            };
        }
        for (Known unit : KNOWN) {
            if (unit.spellings().contains(plain)) {
                return unit.symbol();
            }
        }
        return spelling.strip();
    }

    /** What to multiply by to get from one canonical unit to another; empty if there is no such number. */
    public static OptionalDouble factor(String from, String to) {
        if (from.equals(to)) {
            return OptionalDouble.of(1);
        }
        Known source = find(from);
        Known target = find(to);
        return source != null && target != null && source.standard().equals(target.standard())
                ? OptionalDouble.of(source.inStandard() / target.inStandard())
                : OptionalDouble.empty();
    }

    /** The standard unit of the same kind (m/s^2, rad/s, uT, rad, m or Pa), or the unit itself if it is not known. */
    public static String standard(String unit) {
        Known known = find(unit);
        return known == null ? unit : known.standard();
    }

    private static @Nullable Known find(String symbol) {
        for (Known unit : KNOWN) {
            if (unit.symbol().equals(symbol)) {
                return unit;
            }
        }
        return null;
    }
}
