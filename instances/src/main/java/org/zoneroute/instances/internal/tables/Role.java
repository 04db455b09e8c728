package org.zoneroute.instances.internal.tables;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a column holds, with its usual names from the surest to the least sure. */
enum Role {
  ORDER(
      "order",
      "(sales|customer|work|pick)?order@|(auftrags?|bestell)@",
      "(sales|customer|work|pick)?order|auftrag|bestellung|commande|pedido|ordine",
      "(invoice|transaction|basket|receipt|rechnungs?)@?",
      "(box|carton|shipment|delivery|picklist|cart|ticket)@|box|picklist"),
  SKU(
      "SKU",
      "(product|item|lineitem)?sku@?",
      "(item|product|article|artikel|material|part|stock|produkt)@",
      "item|product|article|artikel|material|produkt|produit|producto|articulo|articolo",
      "ean(13)?|gtin|upc|barcode",
      "(sku|item|lineitem|product|article|artikel)(name|title|description)"),
  QUANTITY(
      "quantity",
      "quantity|qty|quantities|menge|quantite|cantidad|quantita|aantal",
      "(order|ordered|item|line|lineitem|pick|product|sku)(quantity|qty|units)"
          + "|(quantity|qty|units)(ordered|pcs|units|ea)|bestellmenge",
      "units|pieces|pcs|anzahl|stuck|stueck"),
  ZONE("zone", "(pick|picking)?zone(@|name)?", "(pick|picking)?station@?"),
  /** What a zone file may call a zone. In a table of locations it is only one level of several. */
  AISLE("zone", "(aisle|alley|area|gang|bereich)(@|name)?"),
  BIN("bin code", "(pick|picking|storage|bin)?(location|bin|slot)(@|name)?|lagerplatz|stellplatz"),
  DATE(
      "date",
      ".*(date|datum|fecha)(time|utc)?|date(of|de).*|day|timestamp|(created|ordered|placed)(at|on)"),
  LINE("line id", "(order)?line(item)?@|orderitem@", "(order)?line|(auftrags)?pos(ition)?s?@?"),
  BASE_TIME("base time", "(basetime|bt|basiszeit|grundzeit)~"),
  PICK_TIME("pick time", "(pick(ing)?time|pt|pickzeit|greifzeit)~"),
  PICK_FACES("pick faces", "(pick)?faces"),
  INITIAL_LOAD("initial load", "(initial(work)?load|anfangslast)~");

  /** What the @ in a name stands for. */
  private static final String NUMBER = "(id|no|nr|num|number|nummer|code|ref|reference|key)";

  /** What the ~ in a name stands for. */
  private static final String SECONDS = "(in)?(s|secs?|seconds|sek|sekunden)?";

  private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Pattern UNIT =
      Pattern.compile("[(\\[] ?(pcs?|pieces|units?|ea|each|stk?)\\.? ?[)\\]]");
  private static final int LONGEST_NAME = 100;

  private final String noun;

  @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
  private final List<Pattern> names;

  Role(String noun, String... names) {
    this.noun = noun;
    this.names =
        Arrays.stream(names)
            .map(n -> Pattern.compile(n.replace("@", NUMBER).replace("~", SECONDS)))
            .toList();
  }

  /** How sure a name is, from 0 for the surest; -1 if it is no name for this. */
  int rank(String name) {
    String plain = plain(name);
    for (int rank = 0; rank < names.size(); rank++) {
      if (names.get(rank).matcher(plain).matches()) {
        return rank;
      }
    }
    return -1;
  }

  String noun() {
    return noun;
  }

  String option() {
    return "--" + (this == BIN ? ZONE : this).name().toLowerCase(Locale.ROOT) + "-column";
  }

  /** A name in lower case, without accents, spaces, punctuation or a unit in brackets. */
  static String plain(String name) {
    if (name.length() > LONGEST_NAME) {
      return "";
    }
    String lower = Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    return NOISE.matcher(UNIT.matcher(lower).replaceAll("").replace("#", "no")).replaceAll("");
  }
}
