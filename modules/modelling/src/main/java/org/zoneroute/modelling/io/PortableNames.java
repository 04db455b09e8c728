package org.zoneroute.modelling.io;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/**
 * Distinct names that every reader of MPS and LP takes. Made on demand, since there are millions.
 */
final class PortableNames {
  /** Cbc drops all names if one passes 100 characters. This leaves room for the suffixes. */
  private static final int LONGEST = 80;

  private static final String HEX = "0123456789ABCDEF";

  /** What an LP reader would take for a number or a keyword. */
  private static final Pattern MISREAD =
      Pattern.compile(
          "[^a-z_].*|e(\\d.*)?|(inf|nan).*|(min|max)(imi[sz]e|imum)?|subject|such|s\\.?t\\.?|bounds?"
              + "|free|gen(erals?)?|int(egers?)?|bin(ary|aries)?|semis?|sos|end|",
          Pattern.CASE_INSENSITIVE);

  private final IntFunction<String> given;
  private final BitSet numbered = new BitSet();

  /** Names so many things, none of them {@code reserved}. */
  PortableNames(int count, IntFunction<String> given, String reserved) {
    this.given = given;
    // Hashes stand in for the names. Two that collide cost only a needless suffix.
    long[] seen = new long[count + count / 2 + 2];
    add(seen, reserved);
    for (int index = 0; index < count; index++) {
      String name = encode(given.apply(index));
      if (name.length() > LONGEST || !add(seen, name)) {
        numbered.set(index);
      }
    }
  }

  String get(int index) {
    String name = encode(given.apply(index));
    return numbered.get(index) ? shortened(name) + "#" + index : name;
  }

  static String shortened(String name) {
    return name.substring(0, Math.min(name.length(), LONGEST));
  }

  /** Turns square brackets into round ones, and percent-encodes all else that is unsafe. */
  static String encode(String name) {
    StringBuilder text = new StringBuilder(name.length() + 8);
    for (byte b : name.getBytes(StandardCharsets.UTF_8)) {
      if (b == '[' || b == ']') {
        text.append(b == '[' ? '(' : ')');
      } else if (b > 0 && (Character.isLetterOrDigit(b) || b == '_' || b == ',' || b == '.')) {
        text.append((char) b);
      } else {
        text.append('%').append(HEX.charAt((b >> 4) & 15)).append(HEX.charAt(b & 15));
      }
    }
    return (MISREAD.matcher(text).matches() ? text.insert(0, '_') : text).toString();
  }

  private static boolean add(long[] seen, String name) {
    long hash = 0;
    for (int i = 0; i < name.length(); i++) {
      hash = (hash + name.charAt(i)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    hash |= 1; // 0 marks an empty slot.
    int slot = Math.floorMod(hash >> 1, seen.length);
    while (seen[slot] != 0 && seen[slot] != hash) {
      slot = (slot + 1) % seen.length;
    }
    boolean added = seen[slot] == 0;
    seen[slot] = hash;
    return added;
  }
}
