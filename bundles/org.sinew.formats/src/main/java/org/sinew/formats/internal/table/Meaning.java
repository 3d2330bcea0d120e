package org.sinew.formats.internal.table;

import org.sinew.api.data.Channel;

/**
 * What a column of samples measures.
 *
 * @param sensor empty if the column names none
 * @param evident whether an axis, a unit or a known quantity shows that this is a channel
 * @param bare whether the column's name has no word for the quantity
 */
record Meaning(String sensor, Channel channel, boolean evident, boolean bare) {}
