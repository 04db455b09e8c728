package org.zoneroute.instances.internal;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about a file; null leaves it to detection.
 *
 * @param encoding the encoding, should the file not be Unicode
 * @param separator what separates cells
 * @param sheet the name of a sheet, or its position from 1
 * @param offered whether the separator and the sheet have options that messages can point to
 */
public record TableOptions(
    @Nullable Charset encoding,
    @Nullable Character separator,
    @Nullable String sheet,
    boolean offered) {}
