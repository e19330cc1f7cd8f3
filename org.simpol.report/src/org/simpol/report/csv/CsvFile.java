package org.simpol.report.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One table as RFC 4180 has it, with the byte order mark by which Excel knows UTF-8.
 *
 * @param rows cells are strings or numbers
 */
record CsvFile(String name, String header, Supplier<Stream<List<Object>>> rows) {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final String LINE_END = "\r\n";
  private static final MathContext PRECISION = new MathContext(12);

  /** Where a cell would start a formula, also if the spreadsheet splits at semicolons or tabs. */
  private static final Pattern FORMULA = Pattern.compile("(^|[;\t\r\n])(?=[\\s\"]*[-=+@－＝＋＠])");

  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"\t\r\n]|^ | $");

  void writeTo(Writer out) throws IOException {
    out.write(BYTE_ORDER_MARK + header + LINE_END);
    for (Iterator<List<Object>> all = rows.get().iterator(); all.hasNext(); ) {
      out.write(String.join(",", all.next().stream().map(CsvFile::cell).toList()) + LINE_END);
    }
  }

  /** Whether a file is absent, empty or an earlier table of this kind, and so may be replaced. */
  boolean mayReplace(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return true;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(header.length() + 3), StandardCharsets.UTF_8);
      return start.isEmpty() || start.replace(BYTE_ORDER_MARK, "").startsWith(header);
    }
  }

  private static String cell(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number)
          ? BigDecimal.valueOf(number).round(PRECISION).stripTrailingZeros().toPlainString()
          : "";
    }
    if (value instanceof Number) {
      return value.toString();
    }
    String text = FORMULA.matcher(value.toString()).replaceAll("$1'");
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
