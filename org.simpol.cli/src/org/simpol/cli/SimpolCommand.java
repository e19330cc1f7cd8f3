package org.simpol.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** {@code simpol} itself: the list of commands, the help and the version. */
@Command(
    name = "simpol",
    customSynopsis = "simpol COMMAND [OPTIONS] FILE",
    description = {
      "Plans the routes of a network's traffic: the least congestion there is, proven, on as few"
          + " paths as it can find.",
      "",
      "FILE is a .netplan, a table of links, or another tool's file."
    },
    footer = {
      "",
      "Examples:",
      "  simpol plan examples/abilene.netplan",
      "  simpol plan examples/europe.netplan --alpha 1.01 --html report.html",
      "  simpol tradeoff examples/nsfnet.netplan",
      "  simpol failures examples/atlantic.netplan",
      "",
      "'simpol COMMAND --help' lists a command's options.",
      "Exit codes: 0 done, 1 bad input, 2 bad usage, 3 no plan meets the policy."
    })
final class SimpolCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = Integer.MAX_VALUE,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  /**
   * A parser for these arguments. Setting up only the command that they name saves start-up time.
   */
  static CommandLine parserFor(Console console, String... arguments) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("plan", () -> new PlanCommand(console));
    commands.put("tradeoff", () -> new TradeoffCommand(console));
    commands.put("failures", () -> new FailuresCommand(console));
    commands.put("replay", () -> new ReplayCommand(console));
    commands.put("export", () -> new ExportCommand(console));
    commands.put("upgrade", () -> new UpgradeCommand(console));
    commands.put("verify", () -> new VerifyCommand(console));
    commands.put("check", () -> new CheckCommand(console));
    commands.put("format", () -> new FormatCommand(console));
    commands.put("import", () -> new ImportCommand(console));
    commands.put("generate", () -> new GenerateCommand(console));
    commands.put("ide", () -> new IdeCommand(console));
    commands.put("lsp", LspCommand::new);
    if (arguments.length > 0 && commands.containsKey(arguments[0])) {
      commands.keySet().removeIf(name -> !name.equals(arguments[0]));
    }
    CommandLine parser = new CommandLine(new SimpolCommand());
    commands.forEach((name, command) -> parser.addSubcommand(name, command.get()));
    for (CommandLine command : parser.getSubcommands().values()) {
      command.getCommandSpec().usageMessage().abbreviateSynopsis(true).sortOptions(false);
      command.getCommandSpec().usageMessage().longOptionsMaxWidth(24).optionListHeading("\n");
    }
    String release = Main.class.getPackage().getImplementationVersion();
    parser
        .getCommandSpec()
        .version("SimPol " + Objects.requireNonNullElse(release, "(unpackaged)"));
    parser
        .getCommandSpec()
        .usageMessage()
        .optionListHeading("\n")
        .commandListHeading("\nCommands:\n");
    return Converters.registerWith(parser)
        .setOut(console.helpWriter())
        .setErr(console.errorWriter())
        .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF))
        .setExpandAtFiles(false);
  }

  @Override
  public Integer call() {
    spec.commandLine().usage(spec.commandLine().getErr());
    return ExitCode.BAD_USAGE;
  }
}
