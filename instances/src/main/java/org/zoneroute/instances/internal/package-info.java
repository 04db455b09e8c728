/** Turns files into rows of text: compression, encodings, CSV and workbooks. Not public API. */
@NullMarked
package org.zoneroute.instances.internal;

import org.jspecify.annotations.NullMarked;
