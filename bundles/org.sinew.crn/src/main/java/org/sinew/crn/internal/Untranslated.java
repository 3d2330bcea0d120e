package org.sinew.crn.internal;

/** A task, or a part or a setting of one, that has no counterpart. The message names it. */
final class Untranslated extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Untranslated(String what) {
        super(what, null, false, false);
    }

    static void unless(boolean translated, String what) {
        if (!translated) {
            throw new Untranslated(what);
        }
    }
}
