package org.simpol.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.util.List;
import org.simpol.dsl.io.NetplanReader;
import org.simpol.model.files.BadInputException;
import org.simpol.solver.NoPlanException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command, and turns whatever goes wrong into a message and an exit code. */
public final class Main {
  private static final long MEGABYTE = 1 << 20;

  private Main() {}

  public static void main(String[] arguments) {
    Console console = Console.ofProcess();
    int code;
    try {
      code = run(console, arguments);
    } finally {
      console.close();
    }
    System.exit(code);
  }

  static int run(Console console, String... arguments) {
    try {
      return startUp(console, arguments)
          .setParameterExceptionHandler((error, unused) -> badUsage(console, error))
          .setExecutionExceptionHandler((error, command, parsed) -> failed(console, error))
          .execute(arguments);
    } catch (VirtualMachineError | LinkageError | AssertionError error) {
      return failed(console, error);
    }
  }

  /** Sets the command up, while another core loads the language if a file is going to need it. */
  private static CommandLine startUp(Console console, String... arguments) {
    Thread language = new Thread(NetplanReader::warmUp);
    // Reading meets and reports a failure to load by itself.
    language.setUncaughtExceptionHandler((thread, failure) -> {});
    for (String argument : arguments) {
      if (argument.endsWith(".netplan")) {
        language.start();
        break;
      }
    }
    CommandLine parser = SimpolCommand.parserFor(console, arguments);
    if (language.isAlive() && plans(parser)) {
      ImportFlags.loadSolver().join();
    }
    // EMF's classes initialize each other, and would deadlock on two threads.
    Uninterruptibles.joinUninterruptibly(language);
    return parser;
  }

  private static boolean plans(CommandLine parser) {
    return parser.getSubcommands().values().stream()
        .allMatch(command -> command.getCommand() instanceof AnalysisCommand);
  }

  private static int badUsage(Console console, ParameterException error) {
    CommandSpec command = error.getCommandLine().getCommandSpec();
    String text = String.valueOf(error.getMessage());
    if (error instanceof UnmatchedArgumentException unmatched) {
      if (!unmatched.isUnknownOption() && command.parent() == null) {
        text = "There is no command '" + unmatched.getUnmatched().get(0) + "'";
      } else if (!unmatched.isUnknownOption()) {
        text = "'" + unmatched.getUnmatched().get(0) + "' is one argument too many";
        text +=
            command.findOption("--demands") == null
                ? ""
                : ". Traffic goes after --demands or --matrices";
      }
      List<String> suggestions = unmatched.getSuggestions();
      text += suggestions.isEmpty() ? "." : ". Did you mean '" + suggestions.get(0) + "'?";
    }
    console.error(text);
    console.tell("See '" + command.qualifiedName() + " --help'.");
    return ExitCode.BAD_USAGE;
  }

  private static int failed(Console console, Throwable error) {
    if (error instanceof BadInputException bad) {
      console.messages(bad.messages());
    } else if (error instanceof NoPlanException refusal) {
      console.error(String.valueOf(refusal.getMessage()));
      return switch (refusal.reason()) {
        case NO_ROUTE -> ExitCode.BAD_INPUT;
        case UNSUPPORTED -> ExitCode.BAD_USAGE;
        default -> ExitCode.POLICY_NOT_MET;
      };
    } else if (error instanceof IOException) {
      console.error(String.valueOf(error.getMessage()));
    } else {
      console.error(explain(error));
    }
    return ExitCode.BAD_INPUT;
  }

  private static String explain(Throwable error) {
    Throwable fault = error instanceof CommandLine.ExecutionException ? error.getCause() : error;
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        long megabytes = Runtime.getRuntime().maxMemory() / MEGABYTE;
        long advised = Math.max(1, (2 * megabytes + 1023) / 1024);
        return ("SimPol ran out of memory; it may use %s MB. If the machine has more, allow it with"
                + " SIMPOL_JAVA_OPTS=-Xmx%sg. Otherwise merge small demands.")
            .formatted(megabytes, advised);
      }
    }
    StackTraceElement[] trace = fault == null ? new StackTraceElement[0] : fault.getStackTrace();
    String place = trace.length == 0 ? "" : " (" + trace[0] + ")";
    return "SimPol failed, through no fault of your input: " + fault + place;
  }
}
