package org.simpol.dsl.ide;

import static org.simpol.model.files.Message.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.simpol.dsl.syntax.Expectations.Role;
import org.simpol.dsl.syntax.Names;
import org.simpol.dsl.syntax.Statement;
import org.simpol.dsl.syntax.StatementScan;
import org.simpol.dsl.syntax.Word;
import org.simpol.model.Units;
import org.simpol.model.files.Message;
import org.simpol.model.files.MessageCodes;
import org.simpol.model.files.TextFiles;

/** Small changes to a text that leave the rest of it as it is: quick fixes, α, and layout. */
final class Rewrites {
  private final StatementScan scan;
  private final String text;

  Rewrites(StatementScan scan) {
    this.scan = scan;
    text = scan.text();
  }

  List<Fix> fixes(Message issue) {
    Span span = Span.of(issue.place());
    if (span.length() == 0 || span.end() > text.length()) {
      return List.of();
    }
    String marked = text.substring(span.offset(), span.end());
    List<Fix> fixes = new ArrayList<>();
    for (String replacement : issue.replacements()) {
      fixes.add(
          replacement.isEmpty()
              ? fix("Remove " + quote(marked), removal(span))
              : fix("Change to " + quote(replacement), new Edit(span, replacement)));
    }
    switch (issue.code()) {
      case MessageCodes.UNKNOWN_NODE ->
          fixes.add(
              fix(
                  "Create node " + quote(Names.read(marked)),
                  declaration(Names.read(marked), span)));
      case MessageCodes.MISSING_CAPACITY ->
          fixes.add(fix("Add a capacity", Edit.insert(span.end(), " capacity 10 Gbps")));
      case MessageCodes.SELF_LOOP -> fixes.add(fix("Remove this link", removal(span)));
      case MessageCodes.SKIPPED_DEMAND -> {
        if (!marked.startsWith("\"")) {
          fixes.add(fix("Remove this demand", removal(span)));
        }
      }
      default -> {}
    }
    return fixes;
  }

  private static Fix fix(String label, Edit edit) {
    return new Fix(label, List.of(edit));
  }

  /** Takes the blanks before a span with it, and its line if nothing else stands there. */
  private Edit removal(Span span) {
    int start = span.offset();
    while (start > 0 && (text.charAt(start - 1) == ' ' || text.charAt(start - 1) == '\t')) {
      start--;
    }
    boolean alone = scan.startsLine(span.offset()) && text.startsWith(scan.lineEnd(), span.end());
    return new Edit(Span.between(start, span.end() + (alone ? scan.lineEnd().length() : 0)), "");
  }

  /** A new node goes below the last one, or else above its first use. */
  private Edit declaration(String name, Span use) {
    String node = "node " + Names.spell(name);
    Optional<Statement> last =
        scan.statements().stream()
            .filter(statement -> statement.keyword().equals("node"))
            .reduce((a, b) -> b);
    if (last.isEmpty()) {
      return Edit.insert(
          scan.statementFrom(use.offset()).map(Statement::offset).orElse(0), node + scan.lineEnd());
    }
    int end = last.get().end();
    String rest = text.substring(end, scan.endOfLine(end));
    boolean plain = rest.isBlank() || rest.strip().startsWith("//");
    return Edit.insert(plain ? end + rest.length() : end, scan.lineEnd() + node);
  }

  List<Edit> setAlpha(String policyName, double alpha) {
    String value = Units.plain(alpha);
    String lineEnd = scan.lineEnd();
    for (Statement statement : scan.statements()) {
      List<Word> words = statement.words();
      if (statement.keyword().equals("policy")
          && statement.has("{")
          && words.get(1).name().equals(policyName)) {
        for (int i = 1; i < words.size(); i++) {
          if ((words.get(i - 1).is("alpha") || words.get(i - 1).is("α"))
              && words.get(i).role() == Role.NUMBER) {
            return List.of(new Edit(Span.of(words.get(i)), value));
          } else if (words.get(i).is("%") && words.get(i - 2).is("ceiling")) {
            return List.of(
                new Edit(
                    Span.between(words.get(i - 2).offset(), words.get(i).end()), "alpha " + value));
          }
        }
        Word close = words.stream().filter(word -> word.is("}")).findFirst().orElse(null);
        if (close != null && scan.startsLine(close.offset())) {
          return List.of(
              Edit.insert(scan.startOfLine(close.offset()), "  alpha " + value + lineEnd));
        }
        return List.of(
            Edit.insert(
                words.get(2).end(),
                " alpha " + value + (text.startsWith(" ", words.get(2).end()) ? "" : " ")));
      }
    }
    String gap = text.isEmpty() ? "" : lineEnd.repeat(text.endsWith("\n") ? 1 : 2);
    String policy =
        String.join(
            lineEnd, "policy " + Names.spell(policyName) + " {", "  alpha " + value, "}", "");
    return List.of(Edit.insert(text.length(), gap + policy));
  }

  /** The edits that lead to a text which differs only in blanks, so carets and marks stay put. */
  static List<Edit> blankChanges(String old, String formatted) {
    List<Edit> edits = new ArrayList<>();
    int from = 0;
    int to = 0;
    while (from <= old.length() && to <= formatted.length()) {
      int fromEnd = endOfBlanks(old, from);
      int toEnd = endOfBlanks(formatted, to);
      if (fromEnd - from != toEnd - to || !old.regionMatches(from, formatted, to, toEnd - to)) {
        edits.add(new Edit(Span.between(from, fromEnd), formatted.substring(to, toEnd)));
      }
      from = fromEnd + 1;
      to = toEnd + 1;
    }
    return edits;
  }

  private static int endOfBlanks(String text, int start) {
    int end = start;
    while (end < text.length() && TextFiles.isSpace(text.charAt(end))) {
      end++;
    }
    return end;
  }
}
