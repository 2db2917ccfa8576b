package dev.esops.trace;

import dev.esops.Operations;
import java.net.URI;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One algorithm of an edition, as data: its number, and its steps in our own words. Immutable.
 *
 * <p>Steps are declared one to a line, each a label and then its text in one of these forms:
 *
 * <pre>{@code
 * 1      if {x} and {y} have different types: go to step 14
 * 2      if {x} is {x:type}
 * 2.a    px = convert {x} to a primitive
 * 2.b    ~ a routine step, which an explanation leaves out unless asked
 * 3      if {px} is a string: it is the answer; otherwise: {px} is passed over
 * 4      the answer is {result}
 * }</pre>
 *
 * <p>A name in braces is a parameter, a variable set by an earlier step, or the {@code result}; a
 * trace fills in its value, or with {@code :type} its type in words, or with {@code :char} the
 * character that has that code. In a clause that is a table, the label is the name of the row. The
 * text is parsed only when first traced.
 */
public final class Clause {
  /** The changes to the declared steps, once read, and the steps that they leave. */
  private record Relabelled(StepChanges changes, String declaration) {}

  private final String number;
  private final String operation;
  private final @Nullable ClauseKind kind;
  private final String parameters;
  private final String declaration;
  private final String stepChanges;
  private final @Nullable String link;
  private final boolean quiet;
  private final boolean shared;
  private volatile @Nullable Relabelled relabelled;
  private volatile @Nullable List<String> parameterNames;
  private volatile @Nullable Map<String, DeclaredStep> declaredSteps;

  private Clause(
      String number,
      String operation,
      @Nullable ClauseKind kind,
      String parameters,
      String declaration,
      String stepChanges,
      @Nullable String link,
      boolean quiet,
      boolean shared) {
    this.number = number;
    this.operation = operation;
    this.kind = kind;
    this.parameters = parameters;
    this.declaration = declaration;
    this.stepChanges = stepChanges;
    this.link = link;
    this.quiet = quiet;
    this.shared = shared;
  }

  /**
   * Declares a clause.
   *
   * @param number its number in the edition, such as {@code 11.9.3}
   * @param operation what it defines, such as {@code ToNumber}
   * @param parameters the names of its arguments, separated by commas
   * @param steps its steps, in the form above
   */
  public static Clause of(String number, String operation, String parameters, String steps) {
    return new Clause(number, operation, null, parameters, steps, "", null, false, false);
  }

  /** A copy that links to the clause's text at this address. */
  public Clause linkedTo(String address) {
    return new Clause(
        number, operation, kind, parameters, declaration, stepChanges, address, quiet, shared);
  }

  /**
   * A copy that says what it defines, so that a trace can give reasons for its result. A clause
   * with the usual name of an operation or operator, such as {@code ToNumber} or {@code operator
   * &&}, defines that unless it is told otherwise.
   */
  public Clause defining(ClauseKind what) {
    return new Clause(
        number, operation, what, parameters, declaration, stepChanges, link, quiet, shared);
  }

  /**
   * A copy for a text that has the same logic in other steps. The code that runs it keeps to the
   * declared labels, and a trace shows the changed ones.
   *
   * @param changes lines about the declared steps, in the notation of {@link Renumbering}
   */
  public Clause withStepChanges(String changes) {
    return new Clause(
        number, operation, kind, parameters, declaration, changes, link, quiet, shared);
  }

  /**
   * A copy for an algorithm that runs too often to be shown each time. A trace keeps a run only if
   * Java asked for it, if it throws, or if it calls {@link Steps#matters}. For any other run, the
   * operations that it called are shown directly beneath its caller, except those that only its
   * tests and routine steps called.
   */
  public Clause quiet() {
    return new Clause(
        number, operation, kind, parameters, declaration, stepChanges, link, true, shared);
  }

  /**
   * A copy that belongs to no one text. It is traced only in an edition whose {@link Renumbering}
   * gives it a place.
   */
  public Clause shared() {
    return new Clause(
        number, operation, kind, parameters, declaration, stepChanges, link, quiet, true);
  }

  /** Whether traces leave out the runs that do not matter; see {@link #quiet}. */
  public boolean isQuiet() {
    return quiet;
  }

  /** The number in its edition. Several algorithms may share one. */
  public String number() {
    return number;
  }

  /** The name of the operation. */
  public String operation() {
    return operation;
  }

  /** Whether it {@linkplain #defining defines} one of these. */
  public boolean defines(ClauseKind... kinds) {
    ClauseKind own = kind();
    return own != null && Arrays.asList(kinds).contains(own);
  }

  /** The names of the arguments. */
  public List<String> parameters() {
    List<String> names = parameterNames;
    if (names == null) {
      names =
          parameters.isBlank() ? List.of() : List.of(parameters.replace(" ", "").split(",", -1));
      parameterNames = names;
    }
    return names;
  }

  /** Where the edition's text of this clause is, if the edition has anchors. */
  public Optional<URI> link() {
    return Optional.ofNullable(link).map(URI::create);
  }

  /** The declared steps, in order. */
  public List<DeclaredStep> steps() {
    return List.copyOf(stepsByLabel().values());
  }

  /** Starts a run of this clause. With tracing off, this and all that follows does nothing. */
  public Steps enter(Operations ops) {
    TraceBuilder tracer = TraceBuilder.of(ops);
    return tracer == null ? Steps.OFF : tracer.enter(this);
  }

  /** Starts a run of this clause on one argument. */
  public Steps enter(Operations ops, Object first) {
    Steps steps = enter(ops);
    steps.argument(first);
    return steps;
  }

  /** Starts a run of this clause on two arguments. */
  public Steps enter(Operations ops, Object first, Object second) {
    Steps steps = enter(ops, first);
    steps.argument(second);
    return steps;
  }

  /** Starts a run of this clause on three arguments. */
  public Steps enter(Operations ops, Object first, Object second, Object third) {
    Steps steps = enter(ops, first, second);
    steps.argument(third);
    return steps;
  }

  @Override
  public String toString() {
    return operation + " (" + number + ")";
  }

  @Nullable ClauseKind kind() {
    return kind != null ? kind : UsualNames.kindOf(operation);
  }

  /** What hears a run in the declared labels, and tells {@code next} in those that are shown. */
  Recorder translating(Recorder next) {
    return stepChanges.isEmpty() ? next : new Relabeller(relabelled().changes, next);
  }

  boolean isShared() {
    return shared;
  }

  @Nullable String address() {
    return link;
  }

  /** A copy for another edition's text. With null for {@code steps}, it keeps these. */
  Clause changed(
      String number, String operation, @Nullable StepChanges steps, @Nullable String link) {
    return steps == null
        ? new Clause(number, operation, kind(), parameters, declaration(), "", link, quiet, false)
        : new Clause(
            number,
            operation,
            kind(),
            steps.parameters(),
            steps.declaration(),
            "",
            link,
            quiet,
            false);
  }

  DeclaredStep step(String label) {
    DeclaredStep declared = stepsByLabel().get(label);
    if (declared == null) {
      throw new IllegalStateException(this + " does not declare a step " + label);
    }
    return declared;
  }

  private String declaration() {
    return stepChanges.isEmpty() ? declaration : relabelled().declaration;
  }

  private Relabelled relabelled() {
    Relabelled known = relabelled;
    if (known == null) {
      StepChanges changes = new StepChanges(of(number, operation, parameters, declaration));
      stepChanges.lines().map(String::strip).filter(line -> !line.isEmpty()).forEach(changes::read);
      known = new Relabelled(changes, changes.declaration());
      relabelled = known;
    }
    return known;
  }

  private Map<String, DeclaredStep> stepsByLabel() {
    Map<String, DeclaredStep> parsed = declaredSteps;
    if (parsed == null) {
      parsed = new LinkedHashMap<>();
      for (String line : declaration().lines().filter(line -> !line.isBlank()).toList()) {
        DeclaredStep declared = DeclaredStep.parse(line);
        if (parsed.put(declared.label(), declared) != null) {
          throw new IllegalStateException(this + " declares step " + declared.label() + " twice");
        }
      }
      declaredSteps = parsed;
    }
    return parsed;
  }
}
