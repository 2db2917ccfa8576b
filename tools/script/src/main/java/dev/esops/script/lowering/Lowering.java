package dev.esops.script.lowering;

import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.common.realm.Catalogue;
import dev.esops.common.realm.StandardRealm;
import dev.esops.script.eval.Code;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Pauses;
import dev.esops.script.expression.FunctionLiteral;
import dev.esops.script.expression.Suspension;
import dev.esops.script.ir.Allowance;
import dev.esops.script.ir.Builder;
import dev.esops.script.ir.Routine;
import dev.esops.script.runtime.Scoped;
import dev.esops.script.statement.Bodies;
import dev.esops.spi.Realm;
import dev.esops.trace.Span;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lowering of one script or function: the state that its parts share. */
public final class Lowering {
  /** This many nodes are part of the cost of a call. */
  private static final int FREE_IN_FUNCTION = 12;

  /** A small rule that neither loops nor calls needs no budget at all. */
  private static final int FREE_IN_PROGRAM = 64;

  final Builder code;
  final Meter meter;
  final Variables variables;
  final Jumps jumps;
  final Completions completion;
  final Expressions expressions = new Expressions(this);
  final Chains chains = new Chains(this);
  final Calls calls = new Calls(this);
  final Creations creations = new Creations(this);
  final Targets targets = new Targets(this);
  final Statements statements = new Statements(this);
  final Suspensions suspensions = new Suspensions(this);
  final SteppedExpressions stepped = new SteppedExpressions(this);
  final int undefined;

  final Pauses pauses;

  /** Whether the routine is there only to pause, and leaves all else to the edition's steps. */
  final boolean isStepwise;

  private final Edition edition;
  private @Nullable Realm sample;

  private Lowering(Code source, int parameters, Set<Layout> inHeap, boolean stepwise) {
    this.pauses = source.pauses;
    this.isStepwise = stepwise;
    this.edition = source.edition;
    this.code = new Builder(parameters, stepwise ? Allowance.none() : source.allowance);
    this.meter = new Meter(code);
    this.variables = new Variables(this, inHeap);
    this.jumps = new Jumps(code);
    this.completion = new Completions(this);
    this.undefined = code.constant(JsValue.UNDEFINED);
  }

  /** The routine of a function, or with none of a script. */
  public static Routine of(Code source, @Nullable FunctionCode function, boolean stepwise) {
    int parameters =
        function == null
            ? 0
            : function.keepsArguments() || function.parameters().endInRest()
                ? Routine.ARRAY
                : function.parameterCount();
    // A node that is run by the steps needs the scopes around it on the heap. That is known only
    // once it has been met, and then takes a second pass.
    Set<Layout> inHeap = new HashSet<>();
    while (true) {
      int known = inHeap.size();
      Lowering to = new Lowering(source, parameters, inHeap, stepwise);
      to.lower(source.body, function);
      if (inHeap.size() == known) {
        return to.code.finish(source, function != null);
      }
    }
  }

  boolean has(Capability capability) {
    return edition.supports(capability);
  }

  /** The edition's library; null if its realms are of another kind. */
  @Nullable Catalogue catalogue() {
    sample = sample != null ? sample : edition.provider().newRealm(edition.settings());
    return sample instanceof StandardRealm realm ? realm.catalogue() : null;
  }

  /** Sets the place of the instructions that follow, unless it is null, and gives the last one. */
  @Nullable Span at(@Nullable Span place) {
    Span outer = code.place;
    code.place = place != null ? place : outer;
    return outer;
  }

  /** Whether evaluating the node may pause. */
  boolean pausesIn(Node node) {
    // The text of a method starts with its key, which is no part of it.
    return node instanceof Suspension
        || (node instanceof Expr written
            && !(node instanceof FunctionLiteral)
            && pauses.areBetween(written.span.start(), written.span.end()));
  }

  /** Evaluates a rare node by the edition's steps. */
  int bySteps(Node node) {
    return pausesIn(node)
        ? stepped.value((Expr) node)
        : code.apply(new Scoped.Evaluate(node), variables.wholeScope());
  }

  private void lower(Node body, @Nullable FunctionCode function) {
    if (!pauses.offsets().isEmpty() && !pauses.kind().isGenerator()) {
      code.resume();
    }
    Meter.Account account = meter.open();
    code.checkAtStart();
    variables.start(function);
    jumps.start();
    if (body instanceof Bodies.Ending ending) {
      statements.of(ending.statements());
      code.give(expressions.branch(ending.result()));
    } else {
      completion.start();
      statements.of(((Bodies.Completing) body).statements());
      code.give(completion.result());
    }
    meter.close(account, function == null ? FREE_IN_PROGRAM : FREE_IN_FUNCTION);
  }
}
