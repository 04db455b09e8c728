/**
 * Turns files into rows of text or JSON: compression, encodings, CSV and workbooks. Shared
 * machinery for the modules that read files of their own, and not public API.
 */
@NullMarked
package org.zoneroute.instances.internal;

import org.jspecify.annotations.NullMarked;
