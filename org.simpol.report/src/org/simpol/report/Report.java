package org.simpol.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.simpol.model.files.AtomicFiles.Content;

/**
 * All that one run found, in the order in which it is shown. Rows, cells and details are worked out
 * only when a medium asks for them.
 *
 * @param network the name of the network
 * @param kind what was found, such as "routing plan"
 * @param about phrases on the input: its size, then the policy
 * @param map the network as it is drawn while nothing is picked
 * @param json writes the result for programs
 * @param details the table to show beside something that is picked, such as a link's demands
 * @param history the chart to show for something that is picked, such as a link's load over time
 * @param variants the report that takes this one's place when something is picked, such as another
 *     point of a trade-off
 */
public record Report(
    String network,
    String kind,
    List<String> about,
    List<KeyFigure> figures,
    List<Note> notes,
    List<Chart> charts,
    List<Table<?>> tables,
    Optional<MapState> map,
    Optional<Content> json,
    Function<Subject, Optional<Table<?>>> details,
    Function<Subject, Optional<Chart>> history,
    Function<Subject, Optional<Report>> variants) {

  public static Builder of(String network, String kind) {
    return new Builder(network, kind);
  }

  /** "Abilene: routing plan". */
  public String title() {
    return network + ": " + kind;
  }

  public List<Table<?>> tables(Medium medium) {
    return tables.stream().filter(table -> table.isIn(medium)).toList();
  }

  public List<KeyFigure> figures(Medium medium) {
    return figures.stream().filter(figure -> figure.media().contains(medium)).toList();
  }

  public List<String> notes(Note.Kind wanted) {
    return notes.stream().filter(note -> note.kind() == wanted).map(Note::text).toList();
  }

  /** This report and its variants with one more note. */
  public Report with(Note note) {
    List<Note> all = Stream.concat(notes.stream(), Stream.of(note)).toList();
    Function<Subject, Optional<Report>> noted = variants.andThen(v -> v.map(r -> r.with(note)));
    return new Report(
        network, kind, about, figures, all, charts, tables, map, json, details, history, noted);
  }

  /** Collects the parts of a report. Each call adds to what is there. */
  public static final class Builder {
    private final String network;
    private final String kind;
    private final List<String> about = new ArrayList<>();
    private final List<KeyFigure> figures = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();
    private final List<Table<?>> tables = new ArrayList<>();
    private Optional<MapState> map = Optional.empty();
    private Optional<Content> json = Optional.empty();
    private Function<Subject, Optional<Table<?>>> details = subject -> Optional.empty();
    private Function<Subject, Optional<Chart>> history = subject -> Optional.empty();
    private Function<Subject, Optional<Report>> variants = subject -> Optional.empty();

    private Builder(String network, String kind) {
      this.network = network;
      this.kind = kind;
    }

    public Builder about(String phrase) {
      about.add(phrase);
      return this;
    }

    public Builder figure(KeyFigure figure) {
      figures.add(figure);
      return this;
    }

    public Builder note(Note.Kind noteKind, String sentence) {
      notes.add(new Note(noteKind, sentence));
      return this;
    }

    public Builder chart(Chart chart) {
      charts.add(chart);
      return this;
    }

    public Builder table(Table<?> table) {
      tables.add(table);
      return this;
    }

    public Builder map(MapState state) {
      map = Optional.of(state);
      return this;
    }

    public Builder json(Content content) {
      json = Optional.of(content);
      return this;
    }

    /** Adds details for the subjects that have none so far. */
    public Builder details(Function<Subject, Optional<Table<?>>> more) {
      Function<Subject, Optional<Table<?>>> first = details;
      details = subject -> first.apply(subject).or(() -> more.apply(subject));
      return this;
    }

    public Builder history(Function<Subject, Optional<Chart>> chartOf) {
      history = chartOf;
      return this;
    }

    public Builder variants(Function<Subject, Optional<Report>> reportOf) {
      variants = reportOf;
      return this;
    }

    public Report build() {
      return new Report(
          network,
          kind,
          List.copyOf(about),
          List.copyOf(figures),
          List.copyOf(notes),
          List.copyOf(charts),
          List.copyOf(tables),
          map,
          json,
          details,
          history,
          variants);
    }
  }
}
