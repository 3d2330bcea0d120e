package org.sinew.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a parameter on a record component. Validation, {@code sinew components} and the reference page all derive
 * from it. A component {@code longestGap} is written {@code longest-gap} in chains, and enum constants likewise.
 *
 * <p>The type is {@code boolean}, {@code int}, {@code long}, {@code double}, {@code String}, {@code Duration}, an enum,
 * {@code OptionalInt}, {@code OptionalDouble}, a {@link Part}, or a {@code List} of one of those. Rules that involve
 * several parameters belong in the record's constructor, which throws {@link BadInputException}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Parameter {
    /** What the parameter means, in a sentence. */
    String help();

    /**
     * The default as a user would type it: {@code 5s}, {@code linear}, {@code 0.1,0.9}. With none, a text, list or
     * optional is empty and a parameter of any other type is required.
     */
    String byDefault() default "";

    /** The unit of a number, such as {@code Hz}. */
    String unit() default "";

    /** The least value allowed; in seconds for a duration. */
    double min() default Double.NEGATIVE_INFINITY;

    /** The greatest value allowed; in seconds for a duration. */
    double max() default Double.POSITIVE_INFINITY;
}
