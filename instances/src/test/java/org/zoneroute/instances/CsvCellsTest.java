package org.zoneroute.instances;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class CsvCellsTest {
  @Property(tries = 2000, seed = "5")
  void guardedTextIsNoFormulaAndComesBackWhole(
      @ForAll @StringLength(max = 4) @Chars({'=', '+', '-', '@', '\'', ' ', '\t', '\r', 'a'})
          String text) {
    String cell = CsvCells.guard(text);

    assertThat(cell).doesNotMatch("(?s)[=+\\-@\\s].*").isEqualTo(cell.strip());
    assertThat(CsvCells.unguard(cell)).isEqualTo(text);
  }

  @Test
  void ordinaryTextStaysAsItIs() {
    assertThat(CsvCells.encode("B-12 (x)")).isEqualTo("B-12 (x)");
    assertThat(CsvCells.unguard("'t Hoekje")).isEqualTo("'t Hoekje");
    assertThat(CsvCells.encode("7\" pan, red")).isEqualTo("\"7\"\" pan, red\"");
  }
}
