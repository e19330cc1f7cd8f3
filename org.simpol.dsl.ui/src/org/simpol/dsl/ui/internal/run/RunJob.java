package org.simpol.dsl.ui.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.simpol.dsl.ui.internal.common.Edits;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.dsl.ui.internal.common.UiThread;
import org.simpol.dsl.ui.internal.results.Drawing;
import org.simpol.dsl.ui.internal.results.FileState;
import org.simpol.dsl.ui.internal.results.LoadedFile;
import org.simpol.dsl.ui.internal.results.Notice;
import org.simpol.dsl.ui.internal.results.Question;
import org.simpol.dsl.ui.internal.results.Request;
import org.simpol.dsl.ui.internal.results.Result;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.internal.results.Unrouted;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.Message;
import org.simpol.model.files.Message.Severity;
import org.simpol.report.Caption;
import org.simpol.report.MapState;
import org.simpol.report.Phrases;
import org.simpol.report.RouteNames;
import org.simpol.report.analysis.Analysis;
import org.simpol.report.text.Figures;
import org.simpol.solver.BestPossible;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Planner;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Progress;
import org.simpol.solver.Start;

/** Reads a file and runs any analysis on it. Cancelled, it shows the best that it has. */
final class RunJob extends Job {
  private static final int TICKS = 1000;
  private static final long NANOS_BETWEEN_REPORTS = 100_000_000;

  /** So long a run that typing began shows no progress, whose drawing would delay the optimum. */
  private static final long NANOS_UNSEEN = 500_000_000;

  /** If the paths come sooner than this after the optimum, the map would only flicker. */
  private static final int MILLIS_BEFORE_PREVIEW = 300;

  /** Why the run was started. */
  enum Mode {
    ASKED,
    /** It ends with asking for the policy, where there are several. */
    CHOOSING_POLICY,
    WHAT_IF,
    /** A text with errors is passed over, since the editor shows them. */
    AS_TYPED;

    /** Whether the optimum shows before the paths, and a later edit may take the run's place. */
    boolean isQuick() {
      return this == WHAT_IF || this == AS_TYPED;
    }
  }

  private final IWorkbenchPage page;
  private final Request request;
  private final FileState state;
  private final Mode mode;

  /** What is known of the network, for the map to show if there is no plan. */
  private Optional<MapState> known = Optional.empty();

  RunJob(IWorkbenchPage page, Request request, Mode mode) {
    super(request.activity());
    this.page = page;
    this.request = request;
    this.mode = mode;
    state = Results.get().of(request.source());
    setSystem(mode == Mode.AS_TYPED);
    setPriority(INTERACTIVE);
  }

  Mode mode() {
    return mode;
  }

  Results.Activity activity(String text, double fraction) {
    return new Results.Activity(text, fraction, this::stop);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), TICKS);

    try {
      LoadedFile file = LoadedFile.of(request.source());

      if (monitor.isCanceled()) {
        throw new OperationCanceledException();
      }
      List<Policy> policies = file.problem().policies();
      if (mode == Mode.CHOOSING_POLICY && policies.size() > 1) {
        Runs.publish(this, () -> UiThread.later(() -> PolicyDialog.ask(page, request, policies)));
      } else {
        answer(file, new Reporter(monitor));
      }
    } catch (BadInputException e) {
      if (mode != Mode.AS_TYPED || known.isPresent()) {
        fail(notice(e));
      }
    } catch (UnsatisfiedLinkError e) {
      fail(Notice.of(Severity.ERROR, String.valueOf(e.getMessage())));
    } catch (NoPlanException e) {
      fail(Notice.of(Severity.ERROR, String.valueOf(e.getMessage())));
    } catch (OperationCanceledException e) {
      fail(Notice.of(Severity.NOTE, "You stopped the run before it had a plan."));
    } catch (OutOfMemoryError e) {
      fail(
          Notice.of(
              Severity.ERROR,
              "Memory ran out. Start Eclipse with a larger -Xmx, or plan from a shell."));
    } finally {
      Runs.publish(this, Runs::end);
    }
    return Status.OK_STATUS;
  }

  private void answer(LoadedFile file, Reporter progress)
      throws NoPlanException, BadInputException {
    Request fitted = request.fittedTo(file.problem());
    Problem problem = fitted.outage().appliedTo(file.problem());
    Policy policy = fitted.policyIn(problem);
    known =
        Optional.of(
            Unrouted.of(
                problem,
                new Caption(problem.name(), "No plan"),
                List.of(),
                fitted.outage(),
                file.problem()));
    if (mode.isQuick() && !problem.demands().isEmpty()) {
      showOptimum(fitted, file, problem, policy, progress);
    }
    Question.Answer answer =
        fitted
            .question()
            .work()
            .run(file.network(), new Analysis.Input(problem, policy, file.seconds()), progress);
    Result result = Result.of(fitted, file, answer, state);
    Runs.publish(
        this,
        () -> {
          Runs.end();
          Results.get().show(result);
        });
  }

  private void showOptimum(
      Request fitted, LoadedFile file, Problem problem, Policy policy, Reporter progress)
      throws NoPlanException {
    BestPossible best = Planner.optimum(problem, policy.withStart(Start.NONE), progress);
    if (!best.isProven()) {
      return;
    }
    String optimum =
        switch (policy.objective()) {
          case CONGESTION -> "Optimum " + Figures.percent(best.value());
          case BANDWIDTH -> "Optimum " + Figures.rate(problem, best.value());
        };
    List<String> ends = best.bottleneck().stream().map(RouteNames::direction).toList();
    String text = optimum + (ends.isEmpty() ? "" : ", bottleneck " + Phrases.some(ends, 3));
    progress.lead(text + ". ");
    Function<String, MapState> map =
        rest ->
            Unrouted.of(
                problem,
                new Caption(problem.name(), optimum + rest),
                best.bottleneck(),
                fitted.outage(),
                file.problem());
    known = Optional.of(map.apply(", and no plan within the policy"));
    Drawing drawing = state.drawing(map.apply(". Finding the paths…"));
    Runnable preview =
        () -> Runs.publish(this, () -> Results.get().preview(request.source(), drawing));
    Runs.publish(this, () -> Display.getCurrent().timerExec(MILLIS_BEFORE_PREVIEW, preview));
  }

  /** A job that is cancelled before it starts never runs, and so cannot end its own activity. */
  private void stop() {
    if (cancel()) {
      Runs.publish(this, Runs::end);
    }
  }

  private void fail(Notice notice) {
    Optional<Drawing> map =
        known
            .filter(
                network ->
                    notice.severity() == Severity.ERROR && !network.problem().nodes().isEmpty())
            .map(state::drawing);
    Runs.publish(this, () -> Results.get().fail(request.source(), notice, map));
  }

  private Notice notice(BadInputException refusal) {
    List<Message> errors = refusal.messages().stream().filter(Message::isError).toList();
    Message first = errors.get(0);
    Path path = Path.of(first.file()).toAbsolutePath().normalize();
    Source file = path.equals(request.source().path()) ? request.source() : Source.of(path);
    String text =
        "Cannot plan. %s%s"
            .formatted(
                Source.describe(first),
                errors.size() == 1
                    ? ""
                    : " (" + Figures.count(errors.size() - 1, "more error") + ")");
    String offer = first.line() == 0 ? "" : "Go to the line";
    return new Notice(
        Severity.ERROR,
        text,
        offer,
        () -> file.open(page).ifPresent(editor -> goTo(editor, first.line())));
  }

  private static void goTo(ITextEditor editor, int line) {
    IDocument text = Edits.documentOf(editor);
    try {
      IRegion region = text.getLineInformation(line - 1);
      editor.selectAndReveal(region.getOffset(), region.getLength());
    } catch (BadLocationException shortenedSince) {
      editor.selectAndReveal(text.getLength(), 0);
    }
  }

  /**
   * Passes the solver's progress on to Eclipse and the Results view, ten times a second at most.
   */
  private final class Reporter implements Progress {
    private final IProgressMonitor monitor;
    private long due = System.nanoTime() + (mode == Mode.AS_TYPED ? NANOS_UNSEEN : 0);
    private int ticks;
    private String lead = "";

    Reporter(IProgressMonitor monitor) {
      this.monitor = monitor;
    }

    /** Shows words at once, and keeps them before all that is reported later. */
    synchronized void lead(String words) {
      lead = words;
      due = System.nanoTime();
      report("Finding the paths", 0);
    }

    @Override
    public synchronized void report(String activity, double fraction) {
      if (System.nanoTime() - due >= 0) {
        due = System.nanoTime() + NANOS_BETWEEN_REPORTS;
        int gained = Math.max(0, (int) (fraction * TICKS) - ticks);
        ticks += gained;
        monitor.subTask(activity);
        monitor.worked(gained);
        Results.Activity now = activity(lead + activity, fraction);
        Runs.publish(RunJob.this, () -> Results.get().setActivity(Optional.of(now)));
      }
    }

    @Override
    public boolean isCancelled() {
      return monitor.isCanceled();
    }
  }
}
