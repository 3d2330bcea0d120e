package org.sinew.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * Names a component. Together with Declarative Services' {@code @Component} this is all that Sinew needs to find it, in
 * a running framework or on a plain class path.
 *
 * <p>One instance serves every node, lane and thread, so a component keeps no state in its fields.
 */
@Documented
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Describe {
    /** Declarative Services publishes the elements as service properties with this prefix. */
    String PREFIX_ = "sinew.";

    /** The name used in chain files and commands: lower case, with hyphens. It never changes once released. */
    String id();

    /** The name shown to people. */
    String name();

    /** What the component does, in a sentence or two. */
    String help();

    /** A record whose components are all marked {@link Parameter}. */
    Class<? extends Record> parameters() default NoParameters.class;

    /** The parameters of a component that has none. */
    record NoParameters() {}
}
