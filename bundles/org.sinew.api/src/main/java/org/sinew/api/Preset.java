package org.sinew.api;

import java.io.IOException;
import java.io.InputStream;
import org.osgi.annotation.versioning.ConsumerType;

/** A ready chain that users call by its id wherever a chain file is expected. */
@ConsumerType
public interface Preset {
    /** Opens the chain file. */
    InputStream open() throws IOException;
}
