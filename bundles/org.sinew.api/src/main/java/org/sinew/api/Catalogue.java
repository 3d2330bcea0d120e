package org.sinew.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Where the engine finds components: the OSGi registry, the class path, or a plain list. */
@ConsumerType
@FunctionalInterface
public interface Catalogue {
    /** The components installed at this moment, each marked {@link Describe}. Of two with one id, the first wins. */
    List<Object> components();
}
