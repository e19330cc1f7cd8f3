package org.simpol.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.syntax.Token.Kind;
import org.simpol.model.Units;

/**
 * What the grammar allows next, after some tokens. Syntax errors and completion are both worded
 * from it, so they follow the grammar as it changes. It walks all ways through the grammar at once,
 * which ends because no rule calls itself.
 */
public final class Expectations {
  /** What a token would be at this point. */
  public enum Role {
    STATEMENT,
    /** Any other keyword, or a symbol. */
    KEYWORD,
    NEW_NAME,
    NODE,
    LINK,
    TAG,
    SITE,
    FILE,
    /** What a column of a table holds. */
    COLUMN,
    HEADING,
    ADDRESS,
    NUMBER,
    /** The number of a quantity. */
    AMOUNT,
    UNIT,
    /** A unit for the numbers that have none. */
    STATED_UNIT;

    public boolean isName() {
      return switch (this) {
        case NEW_NAME, NODE, LINK, TAG, SITE -> true;
        case STATEMENT,
            KEYWORD,
            FILE,
            COLUMN,
            HEADING,
            ADDRESS,
            NUMBER,
            AMOUNT,
            UNIT,
            STATED_UNIT ->
            false;
      };
    }
  }

  /**
   * One thing that may come next.
   *
   * @param keyword empty unless the role is that of a keyword
   * @param units those of the quantity, for an amount or a unit
   */
  public record Expected(Role role, String keyword, Units units) {}

  /**
   * A stack of the elements that are still to come; {@code repeat} marks a later round of a loop.
   */
  private record Step(
      AbstractElement element, boolean repeat, List<Assignment> within, @Nullable Step next) {}

  /** What tells one state from another. */
  private record State(List<Step> terminals, boolean complete) {}

  /** The state after a token, and what the token was; no role if it had no place. */
  record Move(Expectations next, @Nullable Role role) {}

  private final Map<State, Expectations> states;
  private final Map<Object, Move> moves = new ConcurrentHashMap<>();
  private final List<Step> terminals = new ArrayList<>();

  private boolean complete;

  private Expectations(Map<State, Expectations> states) {
    this.states = states;
  }

  /** What may start a file, or follow a whole statement. */
  static Expectations atStart(Grammar grammar) {
    Expectations start = new Expectations(new ConcurrentHashMap<>());
    start.expand(new Step(grammar.getRules().get(0).getAlternatives(), false, List.of(), null));
    return start;
  }

  /** What may follow one more token of code. */
  public Expectations after(Token token) {
    return move(token).next();
  }

  /** The states are few, and each move is worked out once, so a long text costs only look-ups. */
  Move move(Token token) {
    Object key = Keywords.contains(token.text()) ? token.text() : token.kind();
    Move known = moves.get(key);
    return known != null ? known : moves.computeIfAbsent(key, unused -> workOut(token));
  }

  private Move workOut(Token token) {
    Expectations next = new Expectations(states);
    Role role = null;
    for (Step terminal : terminals) {
      if (matches(terminal.element(), token)) {
        next.expand(terminal.next());
        // Only a colon after it shows that a name is that of a link or demand, and not its source.
        role = role == null || role == Role.NEW_NAME ? role(terminal) : role;
      }
    }
    return new Move(
        states.computeIfAbsent(new State(next.terminals, next.complete), unused -> next), role);
  }

  private static Units units(Step terminal) {
    List<Assignment> within = terminal.within();
    return isInQuantity(within.get(within.size() - 1))
        ? Syntax.unitsOf(within.get(within.size() - 2).getFeature())
        : Units.RATE;
  }

  private static boolean isInQuantity(Assignment assignment) {
    return GrammarUtil.containingRule(assignment).getName().equals("Quantity");
  }

  /** Whether the last token had no place here. */
  public boolean isDeadEnd() {
    return terminals.isEmpty();
  }

  /** Whether the file could end here. */
  public boolean isComplete() {
    return complete;
  }

  /** What may come next, in the order of the grammar. */
  public List<Expected> options() {
    List<Expected> options = new ArrayList<>();
    for (Step terminal : terminals) {
      Role role = role(terminal);
      boolean keyword = role == Role.KEYWORD || role == Role.STATEMENT;
      Expected option =
          new Expected(
              role, keyword ? ((Keyword) terminal.element()).getValue() : "", units(terminal));
      // The word in a name such as 5G is allowed, but nothing to ask for.
      boolean nameSuffix =
          role != Role.UNIT && GrammarUtil.isOptionalCardinality(terminal.element());
      if (!nameSuffix && !options.contains(option)) {
        options.add(option);
      }
    }
    return options;
  }

  public boolean allows(Role role) {
    return options().stream().anyMatch(option -> option.role() == role);
  }

  private void expand(@Nullable Step step) {
    if (step == null) {
      complete = true;
      return;
    }
    AbstractElement element = step.element();
    List<Assignment> within = step.within();
    Step next =
        GrammarUtil.isMultipleCardinality(element)
            ? new Step(element, true, within, step.next())
            : step.next();
    if (element instanceof Group group) {
      for (int i = group.getElements().size() - 1; i >= 0; i--) {
        next = new Step(group.getElements().get(i), false, within, next);
      }
      expand(next);
    } else if (element instanceof Alternatives choice) {
      for (AbstractElement alternative : choice.getElements()) {
        expand(new Step(alternative, false, within, next));
      }
    } else if (element instanceof Assignment assignment) {
      List<Assignment> deeper = new ArrayList<>(within);
      deeper.add(assignment);
      expand(new Step(assignment.getTerminal(), false, deeper, next));

    } else if (element instanceof RuleCall call && call.getRule() instanceof ParserRule rule) {
      expand(new Step(rule.getAlternatives(), false, within, next));
    } else if (element instanceof RuleCall || element instanceof Keyword) {
      Step terminal = new Step(element, false, within, next);
      if (!terminals.contains(terminal)) {
        terminals.add(terminal);
      }
    } else {
      expand(next);
    }
    if (step.repeat() || GrammarUtil.isOptionalCardinality(element)) {
      expand(step.next());
    }
  }

  private static boolean matches(AbstractElement terminal, Token token) {
    if (terminal instanceof Keyword keyword) {
      return keyword.getValue().equals(token.text());
    }
    return switch (((RuleCall) terminal).getRule().getName()) {
      case "ID" -> token.kind() == Kind.WORD && !Keywords.contains(token.text());
      case "NUMBER" -> token.kind() == Kind.NUMBER;
      case "IPV6" -> token.kind() == Kind.IPV6;
      default -> token.kind() == Kind.STRING;
    };
  }

  private static Role role(Step terminal) {
    Assignment assignment = terminal.within().get(terminal.within().size() - 1);
    if (terminal.element() instanceof Keyword keyword
        && !GrammarUtil.containingRule(keyword).getName().equals("Name")) {
      boolean starts =
          terminal.within().size() == (assignment.getFeature().equals("kind") ? 2 : 1)
              && Keywords.STATEMENTS.contains(keyword.getValue());
      return starts ? Role.STATEMENT : Role.KEYWORD;
    }
    String rule = ((RuleCall) assignment.getTerminal()).getRule().getName();
    return switch (rule) {
      case "Name" -> Role.NEW_NAME;
      case "NodeName" -> Role.NODE;
      case "LinkName" -> Role.LINK;
      case "TagName" -> Role.TAG;
      case "SiteName" -> Role.SITE;
      case "ColumnRole" -> Role.COLUMN;
      case "Heading" -> Role.HEADING;
      case "Ip" -> Role.ADDRESS;
      case "UnitName" -> Role.STATED_UNIT;
      case "STRING" -> Role.FILE;
      case "ID" -> Role.UNIT;
      case "Decimal" -> isInQuantity(assignment) ? Role.AMOUNT : Role.NUMBER;
      default -> throw new IllegalStateException("the grammar's rule " + rule + " has no role");
    };
  }
}
