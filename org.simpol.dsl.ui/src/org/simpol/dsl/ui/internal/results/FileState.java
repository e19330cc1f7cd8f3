package org.simpol.dsl.ui.internal.results;

import java.util.Optional;
import org.simpol.dsl.ui.internal.common.Source;
import org.simpol.report.MapState;
import org.simpol.report.diagram.Layout;
import org.simpol.solver.Policy;

/** What the views remember of one file. Any thread may read; only {@link Results} writes. */
public final class FileState {
  volatile Request request;
  volatile Optional<Result> result = Optional.empty();

  /** Outlasts a run that fails, for the next result to be compared with. */
  volatile Optional<Result> lastResult = Optional.empty();

  /** The network before there is a result, or the optimum while its paths are being found. */
  volatile Optional<Drawing> preview = Optional.empty();

  volatile Optional<Notice> notice = Optional.empty();

  FileState(Source source) {
    request = Request.of(source);
  }

  /** The last request, whose policy, start and outage hold for the next. */
  public Request request() {
    return request;
  }

  public Optional<Result> lastResult() {
    return lastResult;
  }

  /** The policy that the next run would use, as far as the file has been read. */
  public Policy policy() {
    return preview
        .map(map -> map.state().problem())
        .or(() -> lastResult.map(last -> last.file().problem()))
        .map(request::policyIn)
        .orElse(Policy.DEFAULT);
  }

  public boolean hasResult() {
    return result.isPresent();
  }

  /** Lays a network out with its nodes where they were. Not for the UI thread. */
  public Drawing drawing(MapState state) {
    Layout layout =
        preview
            .or(() -> lastResult.flatMap(Result::drawing))
            .map(earlier -> Layout.of(state.problem(), earlier.layout()))
            .orElseGet(() -> Layout.of(state.problem()));
    return new Drawing(state, layout);
  }
}
