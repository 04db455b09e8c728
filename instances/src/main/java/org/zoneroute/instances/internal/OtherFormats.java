package org.zoneroute.instances.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.zoneroute.problem.InvalidInputException;

/** Refuses, by name, files of formats that are not read and that could pass for a table. */
final class OtherFormats {
  /** The bytes or characters that are looked at: enough to get past an ARFF file's comments. */
  static final int START = 32_768;

  private static final String EXPORT = "export it as CSV or .xlsx";
  private static final String SAVE = "save it as .xlsx or CSV";
  private static final String UNPACK = "unpack it, or pack it with gzip";

  private record Format(String name, String fix, Pattern start) {
    Format(String name, String fix, String start) {
      this(name, fix, Pattern.compile(start, Pattern.DOTALL));
    }
  }

  private static final List<Format> BINARY =
      List.of(
          new Format("an old .xls workbook, or one with a password", SAVE, "\\xd0\\xcf\\x11\\xe0"),
          new Format("a Parquet file", EXPORT, "PAR1[\\x00-\\x08\\x15]"),
          new Format("an Arrow or Feather file", EXPORT, "ARROW1\\x00|FEA1\\x00"),
          new Format("an Avro file", EXPORT, "Obj\\x01"),
          new Format("an HDF5 file", EXPORT, "\\x89HDF"),
          new Format("an SQLite database", EXPORT, "SQLite format 3\\x00"),
          new Format("an Access database", EXPORT, ".{4}Standard (Jet|ACE) DB"),
          new Format("an R data file", EXPORT, "RD[XA][23]\\n|X\\n\\x00"),
          new Format("a Python pickle", EXPORT, "\\x80[\\x02-\\x05]"),
          new Format("an SPSS file", EXPORT, "\\$FL[23]@"),
          new Format("a Stata file", EXPORT, "<stata_dta>"),
          new Format("a PDF document", EXPORT, "%PDF"),
          new Format("a 7-Zip archive", UNPACK, "7z\\xbc\\xaf"),
          new Format("a RAR archive", UNPACK, "Rar!\\x1a"),
          new Format("a tar archive", UNPACK, ".{256}\\x00ustar"),
          new Format("packed with bzip2", UNPACK, "BZh\\d1AY"),
          new Format("packed with xz", UNPACK, "\\xfd7zXZ"),
          new Format("packed with Zstandard", UNPACK, "\\(\\xb5/\\xfd"));

  private static final List<Format> TEXT =
      List.of(
          new Format("an ARFF file", EXPORT, "(?i)(?:\\s*+%[^\r\n]*+)*+\\s*+@relation\\s"),
          new Format("an SPMF file", EXPORT, "@CONVERTED_FROM_|(?:\\d++ )++-1 [-\\d ]*-2\\s"),
          new Format("a Matrix Market file", EXPORT, "%%MatrixMarket"),
          new Format(
              "an SQL script",
              EXPORT,
              "(?i)(?:\\s*+--[^\r\n]*+)*+\\s*+"
                  + "(?:/\\*!|(?:create|drop) table |insert into |begin transaction;|pragma )"),
          new Format("an EDIFACT message", EXPORT, "UNA:\\+|UNB\\+UNO"),
          new Format("an X12 message", EXPORT, "ISA\\*\\d\\d\\*"),
          new Format("a SYLK sheet", SAVE, "ID;P[^\r\n]*+\\s++[A-Z];[A-Z]"),
          new Format("a DIF sheet", SAVE, "TABLE\\s+0,1\\s"),
          new Format("an RTF document", EXPORT, "\\{\\\\rtf"),
          new Format("JSON", EXPORT, "\\s*+(?:\\{\\s*\"|\\[\\s*[{\\[])"),
          new Format("XML or HTML", EXPORT, "\\s*+<[?!a-zA-Z]"));

  private OtherFormats() {}

  static void refuseBinary(byte[] start) {
    refuse(BINARY, new String(start, ISO_8859_1));
  }

  static void refuseText(String start) {
    refuse(TEXT, start);
  }

  /** The refusal of a zip archive that is no .xlsx workbook, named by the parts that it has. */
  static InvalidInputException archive(Predicate<String> hasPart) {
    if (hasPart.test("xl/workbook.bin")) {
      return refusal("a binary .xlsb workbook", SAVE);
    }
    if (hasPart.test("content.xml")) {
      return refusal("an OpenDocument file, such as .ods", SAVE);
    }
    if (hasPart.test("Index/Document.iwa")) {
      return refusal("an Apple Numbers file", EXPORT);
    }
    return refusal("a zip archive, but not an .xlsx workbook", "unpack it, or " + SAVE);
  }

  private static void refuse(List<Format> formats, String start) {
    for (Format format : formats) {
      if (format.start().matcher(start).lookingAt()) {
        throw refusal(format.name(), format.fix());
      }
    }
  }

  private static InvalidInputException refusal(String name, String fix) {
    return new InvalidInputException("this is " + name + "; " + fix);
  }
}
