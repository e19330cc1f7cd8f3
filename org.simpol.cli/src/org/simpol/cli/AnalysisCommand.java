package org.simpol.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.BadInputException;
import org.simpol.report.Report;
import org.simpol.report.analysis.Analysis;
import org.simpol.report.analysis.DelayWarning;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.compile.ProblemCompiler;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What the planning commands share: read the network, run an analysis, hand over its report. */
abstract class AnalysisCommand implements Callable<Integer> {
  final Console console;

  @Parameters(index = "0", paramLabel = "FILE", description = ImportFlags.FILE)
  Path file;

  @Mixin private ImportFlags input;
  @Mixin private OutputFlags output;

  AnalysisCommand(Console console) {
    this.console = console;
  }

  ValidNetwork read(ImportFlags flags) throws BadInputException {
    return flags.readToPlan(file, console);
  }

  abstract Analysis analysis();

  /** The file's policy as the flags change it. */
  abstract Policy policy(Problem problem) throws BadInputException;

  /** Whether the JSON is a plan, which holds its start and so may take that one's place. */
  boolean savesAPlan() {
    return false;
  }

  /** Whether the text lists every row. */
  boolean listsEverything() {
    return false;
  }

  /** The files that the command reads beside the network's, and must not write over. */
  List<Path> otherInputs() {
    return List.of();
  }

  /** Where the command's own files go. */
  List<Destination> destinations() {
    return List.of();
  }

  /** Writes the command's own files. */
  void writeTargets(Report report) throws IOException, BadInputException {}

  @Override
  public Integer call() throws BadInputException, NoPlanException, IOException {
    long start = System.nanoTime();
    ValidNetwork network = read(input);
    Problem problem = ProblemCompiler.compile(network);
    double readSeconds = (System.nanoTime() - start) / 1e9;
    Policy policy = policy(problem);
    List<Path> inputs = new ArrayList<>(network.files());
    inputs.addAll(otherInputs());
    policy
        .start()
        .file()
        .map(Path::of)
        .filter(earlier -> !(savesAPlan() && output.savesJsonTo(earlier)))
        .ifPresent(inputs::add);
    output.check(inputs, destinations());
    console.messages(DelayWarning.of(network, policy));
    Analysis.Input question = new Analysis.Input(problem, policy, readSeconds);
    Report report = analysis().run(question, console.progress());
    output.write(report, listsEverything(), inputs, console);
    writeTargets(report);
    return console.conclude(report, network);
  }
}
