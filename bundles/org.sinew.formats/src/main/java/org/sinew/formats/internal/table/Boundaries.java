package org.sinew.formats.internal.table;

import java.util.function.Consumer;
import org.sinew.formats.internal.text.Rows;

/** Sees where a table's rows pass to another recording: where the subject or the recording's name changes. */
final class Boundaries {
    private final Names subjects;
    private final Names recordings;
    private boolean begun;

    Boundaries(int subjectColumn, int recordingColumn, Consumer<String> warnings) {
        subjects = Names.subjects(subjectColumn, warnings);
        recordings = Names.recordings(recordingColumn);
    }

    /** Looks at the current row, and says whether a recording begins with it. */
    boolean crossed(Rows rows) {
        boolean otherSubject = subjects.changes(rows);
        boolean crossed = recordings.changes(rows) || otherSubject || !begun;
        begun = true;
        return crossed;
    }

    String subject() {
        return subjects.current();
    }

    /** Empty if no column names recordings. */
    String recording() {
        return recordings.current();
    }
}
