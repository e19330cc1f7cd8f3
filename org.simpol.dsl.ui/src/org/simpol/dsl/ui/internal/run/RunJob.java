package org.simpol.dsl.ui.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.simpol.dsl.files.BadInputException;
import org.simpol.dsl.files.Message;
import org.simpol.dsl.files.Message.Severity;
import org.simpol.dsl.ui.internal.common.Edits;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.dsl.ui.internal.results.Notice;
import org.simpol.dsl.ui.internal.results.Reading;
import org.simpol.dsl.ui.internal.results.Request;
import org.simpol.dsl.ui.internal.results.Result;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.internal.sirius.SiriusHooks;
import org.simpol.report.diagram.Layout;
import org.simpol.report.text.Figures;
import org.simpol.report.view.Findings;
import org.simpol.solver.Baseline;
import org.simpol.solver.NoPlanException;
import org.simpol.solver.Plan;
import org.simpol.solver.Planner;
import org.simpol.solver.Policy;
import org.simpol.solver.Problem;
import org.simpol.solver.Progress;

/** Reads, plans and lays out in the background. Cancelled, it shows the best plan that it has. */
final class RunJob extends Job {
  private static final int TICKS = 1000;
  private static final long NANOS_BETWEEN_REPORTS = 100_000_000;

  private final IWorkbenchPage page;
  private final Request request;
  private final boolean askForPolicy;

  RunJob(IWorkbenchPage page, Request request, boolean askForPolicy) {
    super(request.activity());
    this.page = page;
    this.request = request;
    this.askForPolicy = askForPolicy;
  }

  Results.Activity activity(String text, double fraction) {
    return new Results.Activity(text, fraction, this::stop);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), TICKS);
    try {
      Reading reading = Reading.of(request.source());
      if (monitor.isCanceled()) {
        throw new OperationCanceledException();
      }
      List<Policy> policies = reading.problem().policies();
      if (askForPolicy && policies.size() > 1) {
        Runs.publish(this, () -> PolicyDialog.ask(page, request, policies));
      } else {
        Findings findings = solve(reading.problem(), new Reporter(monitor));
        Result result = new Result(request, findings, Layout.of(reading.problem()), reading);
        Runs.publish(this, () -> show(result));
      }
    } catch (BadInputException e) {
      fail(notice(e));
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
      Runs.publish(this, () -> Results.get().setActivity(Optional.empty()));
    }
    return Status.OK_STATUS;
  }

  private Findings solve(Problem problem, Progress progress) throws NoPlanException {
    Policy policy =
        problem.policies().stream()
            .filter(each -> request.policy().equals(Optional.of(each.name())))
            .findFirst()
            .orElse(problem.policies().get(0));
    return switch (request.kind()) {
      case PLAN -> Findings.of(Planner.plan(problem, policy, progress), baselines(problem));
      case TRADEOFF -> Findings.of(Planner.tradeoff(problem, policy, progress), baselines(problem));
      case FAILURES, FAILURES_WITH_NODES -> {
        boolean nodes = request.kind() == Request.Kind.FAILURES_WITH_NODES;
        Plan plan = Planner.plan(problem, policy, progress);
        yield Findings.of(Planner.failures(plan, nodes, progress), baselines(problem));
      }
    };
  }

  private static List<Baseline> baselines(Problem problem) {
    return List.of(Planner.minimumHop(problem), Planner.ecmp(problem));
  }

  private static void show(Result result) {
    Results.get().show(Optional.of(result));
    SiriusHooks.refresh();
  }

  /** A job that is cancelled before it starts never runs, and so cannot end its own activity. */
  private void stop() {
    if (cancel()) {
      Runs.publish(this, () -> Results.get().setActivity(Optional.empty()));
    }
  }

  /** Says why there is no plan. An earlier result would pass for this run's, so it goes. */
  private void fail(Notice notice) {
    Runs.publish(
        this,
        () -> {
          if (notice.severity() == Severity.ERROR) {
            Results.get().show(Optional.empty());
          }
          Results.get().setNotice(Optional.of(notice));
        });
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
    private long reported = System.nanoTime() - NANOS_BETWEEN_REPORTS;
    private int ticks;

    Reporter(IProgressMonitor monitor) {
      this.monitor = monitor;
    }

    @Override
    public synchronized void report(String activity, double fraction) {
      if (System.nanoTime() - reported >= NANOS_BETWEEN_REPORTS) {
        reported = System.nanoTime();
        int gained = Math.max(0, (int) (fraction * TICKS) - ticks);
        ticks += gained;
        monitor.subTask(activity);
        monitor.worked(gained);
        Results.Activity now = activity(activity, fraction);
        Runs.publish(RunJob.this, () -> Results.get().setActivity(Optional.of(now)));
      }
    }

    @Override
    public boolean isCancelled() {
      return monitor.isCanceled();
    }
  }
}
