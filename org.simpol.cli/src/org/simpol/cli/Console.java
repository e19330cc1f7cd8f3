package org.simpol.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.AtomicFiles;
import org.simpol.model.files.Message;
import org.simpol.report.Note;
import org.simpol.report.Report;
import org.simpol.report.text.TextReport;
import org.simpol.solver.Progress;

/** Results go to standard output, all else to standard error, and both are UTF-8. */
final class Console {
  private static final int BUFFER = 1 << 16;

  private final Writer out;
  private final PrintWriter err;
  private final StatusLine status;
  private final Interruption interruption;

  Console(Writer out, Writer err, boolean onTerminal, Interruption interruption) {
    this.out = out;
    this.err = new PrintWriter(err, true);
    this.status = new StatusLine(this.err, onTerminal);
    this.interruption = interruption;
  }

  static Console ofProcess() {
    return new Console(
        new BufferedWriter(writer(FileDescriptor.out), BUFFER),
        writer(FileDescriptor.err),
        errorIsTerminal(),
        Interruption.byCtrlC());
  }

  /** Prints a result. A reader that has had enough, such as {@code head}, is no error. */
  void print(AtomicFiles.Content result) throws IOException {
    status.clear();
    try {
      result.writeTo(out);
      out.flush();
    } catch (IOException e) {
      if (!String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
        throw new IOException("Cannot write the result: " + e.getMessage() + ".", e);
      }
    }
  }

  void println(String line) throws IOException {
    print(writer -> writer.write(line + "\n"));
  }

  /** Writes one line to standard error. No name in it can steer the terminal. */
  void tell(String text) {
    status.clear();
    err.print(text.replaceAll("[\\p{Cc}&&[^\\n]]", " ") + "\n");
    err.flush();
  }

  void error(String text) {
    tell("error: " + text);
  }

  /**
   * Tells a report's warnings and failed checks, and what it assumed beyond what was told on
   * reading the network. Gives the exit code.
   */
  int conclude(Report report, ValidNetwork network) {
    Set<String> told = Set.copyOf(network.assumptions());
    report.notes(Note.Kind.ASSUMPTION).stream()
        .filter(note -> !told.contains(note))
        .forEach(note -> tell("note: " + note));
    report.notes(Note.Kind.WARNING).forEach(text -> tell("warning: " + TextReport.plain(text)));
    List<String> breaches = report.notes(Note.Kind.BREACH);
    breaches.forEach(breach -> error(TextReport.plain(breach)));
    return breaches.isEmpty() ? ExitCode.DONE : ExitCode.POLICY_NOT_MET;
  }

  void messages(List<Message> messages) {
    messages.forEach(message -> tell(message.toString()));
  }

  void wrote(List<Path> files) {
    files.forEach(file -> tell("Wrote " + file));
  }

  /** Says on a terminal what takes the time. */
  void doing(String activity) {
    status.show(activity);
  }

  /** Follows the solver. From now on Ctrl-C cancels it, and waits for what it has found. */
  Progress progress() {
    interruption.defer();
    return new Progress() {
      @Override
      public void report(String activity, double fraction) {
        status.show(activity + " (" + Math.round(100 * fraction) + "%)");
      }

      @Override
      public boolean isCancelled() {
        return interruption.isRequested();
      }
    };
  }

  PrintWriter helpWriter() {
    return new PrintWriter(out, true);
  }

  PrintWriter errorWriter() {
    return err;
  }

  void close() {
    status.clear();
    interruption.release();
  }

  private static Writer writer(FileDescriptor stream) {
    return new OutputStreamWriter(new FileOutputStream(stream), UTF_8);
  }

  /** The launcher knows; Java tells only about standard input and output. */
  private static boolean errorIsTerminal() {
    return Boolean.getBoolean("simpol.terminal");
  }
}
