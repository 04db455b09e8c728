/** The benchmark library: synthetic instances, kept as the recipes that generate them. */
@NullMarked
package org.zoneroute.instances.library;

import org.jspecify.annotations.NullMarked;
