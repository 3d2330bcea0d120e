package org.sinew.formats.internal.text;

/** Which comes first in a date such as 01/02/2024. */
public enum DateOrder {
    /** Not stated: to be found from the file. */
    AUTO,
    DAY_FIRST,
    MONTH_FIRST
}
