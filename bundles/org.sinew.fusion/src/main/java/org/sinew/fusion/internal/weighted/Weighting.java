package org.sinew.fusion.internal.weighted;

/** The two schemes of section 3.3. */
public enum Weighting {
    UNIFIED,
    INSERTION_REJECTION
}
