package org.zoneroute.modelling.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.Variable;

class ModelFilesTest {
  private static final String FREE =
      """
      * A comment
      NAME small
      OBJSENSE
          MAX
      ROWS
       N cost
       N note
       L cap
       G need
       E up
       E down
      COLUMNS
       M1 'MARKER' 'INTORG'
       x cost 1.5 cap 2
       x note 9 need 1
       M2 'MARKER' 'INTEND'
       y cost -1D1 up 1
       y down .5
      RHS
       R cost 7 cap 10
       R need 1 up 2
       R down 2
      RANGES
       R cap -4 need 3
       R up 0.1 down -0.1
      BOUNDS
       UP B x 8
       MI B y
      ENDATA
      """;

  private static final String FIXED =
      """
      NAME          TWO WORDS
      ROWS
       N  COST
       L  MY ROW
      COLUMNS
          MARKER                 'MARKER'                 'INTORG'
          MY COL    COST               1.0   MY ROW             2.0
          MARKER                 'MARKER'                 'INTEND'
      RHS
                    MY ROW             4.0
      BOUNDS
       UP           MY COL             3.0
      ENDATA
      """;

  @TempDir Path folder;

  @Test
  void readsSenseOffsetRangesAndMarkers() throws IOException {
    assertIsTheFreeModel(read(FREE));
  }

  @Test
  void readsAnyLineEndAByteOrderMarkTabsAndGzip() throws IOException {
    assertIsTheFreeModel(read("\uFEFF" + FREE.replace("\n", "\r\n")));
    assertIsTheFreeModel(read(FREE.replace("\n", "\r").replace(' ', '\t')));
    assertIsTheFreeModel(read(FREE.replace("OBJSENSE\n    MAX", "OBJSENSE MAXIMIZE").strip()));
    assertIsTheFreeModel(read(FREE.replace("    MAX", "MAX")));
    assertIsTheFreeModel(read(gzip(FREE)));
  }

  @Test
  void readsFixedColumnsWithSpacesInNames() throws IOException {
    Model model = read(FIXED);
    assertThat(model.name()).isEqualTo("TWO WORDS");
    assertThat(model.constraint(0)).hasToString("MY ROW: 2 MY COL <= 4");
    assertThat(model.variable(0).upper()).isEqualTo(3);
    assertThat(model.variable(0).isInteger()).isTrue();
    assertThatThrownBy(() -> read(FIXED.replace("4.0", "4,0")))
        .hasMessageContaining("line 10: \"4,0\" is not a number");
  }

  @Test
  void takesTheObjectiveThatObjnameNames() throws IOException {
    assertThat(read(FREE.replace("ROWS", "OBJNAME\n note\nROWS")).objective()).hasToString("9 x");
  }

  @ParameterizedTest
  @CsvSource({
    "false, '', 0, Infinity, false",
    "true, '', 0, 1, true",
    "true, LO B x 2, 2, Infinity, true",
    "true, PL B x, 0, Infinity, true",
    "false, UP B x -3, -Infinity, -3, false",
    "false, LO B x 0; UP B x -3, 0, -3, false",
    "false, FX x 2.5, 2.5, 2.5, false",
    "false, FR x, -Infinity, Infinity, false",
    "false, BV B x 1, 0, 1, true",
    "false, BV x 1, 0, 1, true",
    "false, LI B x -2; UI B x 5, -2, 5, true",
    "false, LO B x -1e30; UP B x Inf, -Infinity, Infinity, false",
  })
  void readsBounds(boolean marked, String bounds, double lower, double upper, boolean integer)
      throws IOException {
    String marker = marked ? " M 'MARKER' 'INTORG'\n" : "";
    String text = "ROWS\n N c\nCOLUMNS\n%s x c 1\nBOUNDS\n %s\nENDATA";
    Variable x = read(text.formatted(marker, bounds.replace(';', '\n'))).variable(0);
    assertThat(List.of(x.lower(), x.upper(), x.isInteger()))
        .isEqualTo(List.of(lower, upper, integer));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "MAX | BEST | line 4: \"BEST\" is no objective sense",
        "G need | G cap | line 9: row \"cap\" is declared twice",
        "G need | X need | line 9: \"X need\" does not fit ROWS",
        "cap 2 | cup 2 | line 14: row \"cup\" is unknown",
        "cap 2 | cap 2f | line 14: \"2f\" is not a number",
        "cap 2 | cap 1e999 | line 14: \"1e999\" is infinite",
        "note 9 | cap 9 | line 15: column \"x\" has two values in row \"cap\"",
        "'INTEND' | 'SOSORG' | line 16: marker \"'SOSORG'\" is out of place",
        "y down | x down | line 18: column \"x\" comes again",
        "R down 2 | S down 2 | line 22: RHS has the sets \"R\" and \"S\"",
        "R down 2 | R up 2 | line 22: row \"up\" comes twice in RHS",
        "R down 2 | R down 1e30 | line 22: \"down\" would have to be infinite",
        "BOUNDS | QUADOBJ | line 26: \"QUADOBJ\" is not a section",
        "UP B x | SC B x | line 27: bound type \"SC\" is not supported",
        "UP B x 8 | UP B x | line 27: \"UP B x\" does not fit BOUNDS",
        "MI B y | MI B z | line 28: column \"z\" is unknown",
        "ENDATA | * | line 29: the file ends without ENDATA",
      })
  void namesTheLineAndTheFault(String good, String bad, String message) {
    assertThatThrownBy(() -> read(FREE.replace(good, bad)))
        .isInstanceOf(ModelFileException.class)
        .hasMessageContaining("model.mps, " + message);
  }

  @Test
  void refusesWhatIsNoMpsText() throws IOException {
    byte[] packed = gzip(FREE);
    assertThatThrownBy(() -> read(Arrays.copyOf(packed, packed.length / 2)))
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> read(FREE.getBytes(StandardCharsets.UTF_16)))
        .hasMessageContaining("save it as ASCII or UTF-8");
    assertThatThrownBy(() -> read("x".repeat(100_000))).hasMessageContaining("longer than");
    assertThatThrownBy(() -> read("")).isInstanceOf(ModelFileException.class);
    assertThatThrownBy(() -> ModelFiles.read(folder)).isInstanceOf(ModelFileException.class);
    assertThatThrownBy(() -> ModelFiles.read(folder.resolve("absent.mps")))
        .hasMessageContaining("absent.mps: no such file");
    assertThatThrownBy(() -> ModelFiles.read(folder.resolve("a.lp")))
        .hasMessageContaining("save it as MPS");
  }

  @Test
  void mutatedFilesGiveAModelOrOurOwnError() throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 1000; round++) {
      StringBuilder text = new StringBuilder(round % 2 == 0 ? FREE : FIXED);
      int at = random.nextInt(text.length() - 8);
      int from = random.nextInt(text.length() - 8);
      text.replace(at, at + random.nextInt(8), text.substring(from, from + random.nextInt(8)));
      try {
        read(text.toString());
      } catch (ModelFileException expected) {
        refused++;
      }
    }
    assertThat(refused).isBetween(500, 999);
  }

  private static void assertIsTheFreeModel(Model model) {
    assertThat(model.name()).isEqualTo("small");
    assertThat(model.isMaximizing()).isTrue();
    assertThat(model.objective()).hasToString("1.5 x - 10 y - 7");
    assertThat(model.constraints())
        .map(Object::toString)
        .containsExactly(
            "cap: 6 <= 2 x <= 10",
            "need: 1 <= x <= 4",
            "up: 2 <= y <= 2.1",
            "down: 1.9 <= 0.5 y <= 2");
    ModelArrays arrays = model.toArrays();
    assertThat(arrays.integer()).containsExactly(true, false);
    assertThat(arrays.lower()).containsExactly(0, Double.NEGATIVE_INFINITY);
    assertThat(arrays.upper()).containsExactly(8, Double.POSITIVE_INFINITY);
  }

  private Model read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  private Model read(byte[] bytes) throws IOException {
    return ModelFiles.read(Files.write(folder.resolve("model.mps"), bytes));
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }
}
