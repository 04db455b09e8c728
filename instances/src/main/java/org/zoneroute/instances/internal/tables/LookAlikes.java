package org.zoneroute.instances.internal.tables;

import static org.zoneroute.instances.internal.Failures.quote;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds ids that a person, or a spreadsheet, might take for one. */
final class LookAlikes {
  /** Spaces, and leading zeros or a last ".0" in an id or in any of its parts between bars. */
  private static final Pattern PADDING = Pattern.compile("(?<![^|])0+|\\.0?(?![^|])|\\s");

  private final Map<String, String> byKey = new HashMap<>();

  LookAlikes(Collection<String> ids) {
    ids.forEach(id -> byKey.putIfAbsent(key(id), id));
  }

  /** The first of the ids that looks like this one. */
  @Nullable String of(String id) {
    return byKey.get(key(id));
  }

  static void note(String what, List<String> ids, Findings findings) {
    note(what, ids, new LookAlikes(ids)::of, findings);
  }

  /** Orders can be millions, so each is only compared with its plain spelling. */
  static void noteOrders(OrderBook book, Findings findings) {
    Function<String, @Nullable String> twin =
        order -> {
          String plain = plain(order);
          return book.hasOrder(plain) ? plain : null;
        };
    note("orders", book.orders(), twin, findings);
  }

  private static void note(
      String what, List<String> ids, Function<String, @Nullable String> twin, Findings findings) {
    String first = "";
    int count = 0;
    for (String id : ids) {
      String other = twin.apply(id);
      if (other != null && !other.equals(id) && count++ == 0) {
        first = quote(other) + " and " + quote(id);
      }
    }
    if (count > 0) {
      findings.note(
          "kept apart, %s that differ only slightly (letter case, spaces, leading zeros): %s, such as %s"
              .formatted(what, count, first));
    }
  }

  private static String key(String id) {
    return plain(id).toLowerCase(Locale.ROOT);
  }

  private static String plain(String id) {
    return PADDING.matcher(Normalizer.normalize(id, Normalizer.Form.NFKC)).replaceAll("");
  }
}
