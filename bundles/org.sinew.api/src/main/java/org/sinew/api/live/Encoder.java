package org.sinew.api.live;

import org.osgi.annotation.versioning.ConsumerType;
import org.sinew.api.Context;

/** Turns outputs into bytes. Any sink with an {@code encoder} parameter can use it. */
@ConsumerType
public interface Encoder {
    /** Begins encoding for one file or connection, with a header where the format has one. */
    Encoding start(Context context);
}
