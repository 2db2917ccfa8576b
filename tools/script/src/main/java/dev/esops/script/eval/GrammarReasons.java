package dev.esops.script.eval;

import dev.esops.Operations;
import dev.esops.trace.Reason;
import dev.esops.trace.Span;

/** Why a script was read as it was. Each is called only if {@link Reason#isWanted}. */
public final class GrammarReasons {
  private static final String SEMICOLONS = "Automatic semicolon insertion";
  private static final String HOISTED_FUNCTION =
      "{} can be used above its declaration, because a function declaration is hoisted, body and all, to the start of its function or script.";

  /** What is worth saying of a name, because of where it is declared. */
  public enum Use {
    ABOVE_VARIABLE(
        "Variable statement",
        "{} is used above its var declaration, which is hoisted: the name exists from the start of its function or script, and is undefined until the assignment runs."),
    ABOVE_GLOBAL_FUNCTION("Global declarations", HOISTED_FUNCTION),
    ABOVE_INNER_FUNCTION("Function declarations", HOISTED_FUNCTION),
    SHARED_BY_TURNS(
        "Variable statement",
        "The loop declares {} with var, so every function made in it shares that one variable, and sees the value that it has when the function is called."),
    DECLARED_OUTSIDE_LOOP(
        "Variable statement",
        "There is only one {} for all the turns of the loop, so every function made in it shares that variable, and sees the value that it has when the function is called."),
    ONE_FOR_EACH_TURN(
        "Loop variables",
        "With let or const, each turn of the loop has its own {}, so a function made in it keeps the value from its turn.");

    private final String subject;
    private final String sentence;

    Use(String subject, String sentence) {
      this.subject = subject;
      this.sentence = sentence;
    }

    public static Use above(boolean function, boolean global) {
      return !function ? ABOVE_VARIABLE : global ? ABOVE_GLOBAL_FUNCTION : ABOVE_INNER_FUNCTION;
    }

    public void give(Operations ops, Span name) {
      Reason.give(ops, subject, sentence, name);
    }
  }

  private GrammarReasons() {}

  public static void insertedSemicolon(Operations ops, boolean afterReturn) {
    Reason.give(
        ops,
        SEMICOLONS,
        afterReturn
            ? "A semicolon is inserted at a line break straight after return, so the function returns undefined and never reaches the next line."
            : "A semicolon is inserted at a line break before ++ or --, so the operator belongs to what follows it and not to the line above.");
  }

  /** For a label on an expression, where no {@code break} could use it. */
  public static void looksLikeProperty(Operations ops, Span label) {
    Reason.give(
        ops,
        "Labelled statements",
        "{} is a label here and not a property, because a brace that starts a statement or an arrow function's body opens a block; an object there needs parentheses around it.",
        label);
  }

  /** {@code line} is a call's arguments or an index, which starts a line after {@code left}. */
  public static void continuesLine(Operations ops, Span left, Span line, boolean isCall) {
    Reason.give(
        ops,
        SEMICOLONS,
        "No semicolon is inserted before a line that starts with a bracket, so {} continues the line above, as "
            + (isCall ? "a call of {}." : "an index into {}."),
        line,
        left);
  }
}
