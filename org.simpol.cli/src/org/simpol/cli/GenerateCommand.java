package org.simpol.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.simpol.dsl.io.NetworkFiles;
import org.simpol.io.Waxman;
import org.simpol.report.output.Targets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    description = {
      "Write a random Waxman network, as in the paper's experiments.",
      "It has two duplex links a node, capacities from 50 to 200, and demands in equal pairs."
          + " The same flags give the same file."
    },
    footer = {
      "",
      "Example:",
      "  simpol generate --nodes 60 --demands 100 --seed 7 -o waxman.netplan"
    })
final class GenerateCommand implements Callable<Integer> {
  private final Console console;

  @Spec private CommandSpec command;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      order = 1,
      description = "The .netplan to write. A large matrix goes into a CSV beside it.")
  private Path netplan;

  @Option(
      names = "--nodes",
      paramLabel = "N",
      order = 2,
      description = "How many nodes. Default: 100.")
  private int nodes = 100;

  @Option(
      names = "--demands",
      paramLabel = "K",
      order = 3,
      description = "How many one-way demands. Default: 400.")
  private int demands = 400;

  @Option(
      names = "--traffic",
      paramLabel = "KIND",
      order = 4,
      description = "Their sizes: random (5 to 40, the default), fixed (22) or gravity.")
  private Waxman.Traffic traffic = Waxman.Traffic.RANDOM;

  @Option(
      names = "--seed",
      paramLabel = "S",
      order = 5,
      description = "A whole number. Default: 1.")
  private int seed = 1;

  GenerateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Waxman recipe = recipe();
    Targets.checkFile(netplan, List.of());
    console.doing("Generating");
    return ImportCommand.report(
        NetworkFiles.write(recipe.generate(), netplan, recipe.heading()), console);
  }

  private Waxman recipe() {
    try {
      return new Waxman(nodes, demands, traffic, seed);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }
}
