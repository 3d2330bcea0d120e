package org.sinew.formats.internal.text;

/** What stands between cells. */
public enum Separator {
    /** Not stated: to be found from the file. */
    AUTO('\0'),
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    BAR('|'),
    /** Any run of spaces and tabs. */
    SPACE(' ');

    private final char symbol;

    Separator(char symbol) {
        this.symbol = symbol;
    }

    public char symbol() {
        return symbol;
    }
}
