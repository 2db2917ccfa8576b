package dev.esops.script.lowering;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.Catalogue;
import dev.esops.script.eval.DirectEval;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Surroundings;
import dev.esops.script.eval.TopScope;
import dev.esops.script.expression.Construction;
import dev.esops.script.expression.Element;
import dev.esops.script.expression.Invocation;
import dev.esops.script.expression.Name;
import dev.esops.script.expression.OptionalAccess;
import dev.esops.script.expression.Site;
import dev.esops.script.expression.SuperCall;
import dev.esops.script.expression.TaggedTemplate;
import dev.esops.script.ir.Action;
import dev.esops.script.ir.Builder;
import dev.esops.script.ir.Label;
import dev.esops.script.ir.Routine;
import dev.esops.script.runtime.Absent;
import dev.esops.script.runtime.Call;
import dev.esops.script.runtime.Forwarding;
import dev.esops.script.runtime.Scoped;
import dev.esops.spi.Feature;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lowers calls and {@code new}. */
final class Calls {
  /** A shared built-in pays nothing for the call itself. */
  private static final int NODES_OF_CALLING = 6;

  /**
   * A function that has been found but not read, as the oldest editions read it after the
   * arguments.
   *
   * @param self the value for {@code this}, or in those editions what gives it
   * @param read adds the instructions that read the function, given the operand of {@code self}
   */
  record Callee(int self, boolean mayBeShared, @Nullable Span place, IntUnaryOperator read) {}

  private final Lowering to;

  Calls(Lowering to) {
    this.to = to;
  }

  boolean readsFunctionLast() {
    return !to.has(Feature.CALLEE_BEFORE_ARGUMENTS);
  }

  /** The value for {@code this} where nothing supplies one. */
  int noReceiver() {
    return readsFunctionLast() ? to.code.constant(JsValue.NULL) : to.undefined;
  }

  /** A name, or a property of {@code super}, that is being called. */
  Callee callee(Expr node) {
    Builder code = to.code;
    if (!(node instanceof Name name) || Targets.isSearched(name)) {
      int reference = to.targets.reference(node);
      int self =
          code.apply(readsFunctionLast() ? Calls::holderOf : OptionalAccess::thisOf, reference);
      return new Callee(self, false, code.place, any -> code.apply(Scoped::get, reference));
    }
    if (!readsFunctionLast() || !name.isGlobal()) {
      return new Callee(
          noReceiver(),
          false,
          code.place,
          any -> to.targets.read(name, /* lenient= */ false, /* shares= */ true));
    }
    int self = code.apply(to.targets.global(name)::prepareCall, to.variables.top());
    return new Callee(
        self,
        false,
        code.place,
        any -> {
          code.move(self, code.apply(Calls::requireResolved, self, to.variables.top()));
          return to.targets.read(name, /* lenient= */ true, /* shares= */ true);
        });
  }

  int read(Callee callee, int self) {
    Span outer = to.at(callee.place);
    int function = callee.read.applyAsInt(self);
    to.code.place = outer;
    return function;
  }

  int call(Callee callee, Invocation node) {
    return call(callee, node.left, null, node.arguments, node.evalSurroundings);
  }

  int tag(Callee callee, TaggedTemplate node) {
    to.meter.count(2);
    return call(callee, node.left, node.texts, node.substitutions, null);
  }

  int construct(Construction node) {
    List<Element> elements = node.arguments != null ? node.arguments : List.of();
    to.meter.count(NODES_OF_CALLING);
    int function = to.variables.hold(to.chains.sharing(node.callee), Creations.mayAssign(elements));
    Arguments arguments = arguments(null, elements);
    int started = to.code.apply(Call::startInstance, function);
    int result =
        arguments.pass(new Call(Site.naming(node.callee), Call.Mode.NEW), function, started);
    return to.code.apply(Call::constructed, started, result);
  }

  int superCall(SuperCall node) {
    to.meter.count(4 * NODES_OF_CALLING);
    int parent = to.code.apply(SuperCall::parent, to.variables.scope());
    int values = to.creations.values(node.arguments);
    return to.code.apply(SuperCall::untraced, to.variables.scope(), parent, values);
  }

  private int call(
      Callee callee,
      Expr written,
      @Nullable Node first,
      List<Element> elements,
      @Nullable Surroundings forEval) {
    Builder code = to.code;
    to.meter.count(NODES_OF_CALLING);
    boolean assigns = Creations.mayAssign(elements);
    int owner = to.variables.hold(callee.self, assigns);
    int early =
        readsFunctionLast() ? to.undefined : to.variables.hold(read(callee, owner), assigns);
    Arguments arguments = arguments(first, elements);
    int function = readsFunctionLast() ? read(callee, owner) : early;
    int self = callee.mayBeShared ? code.apply(Call::receiver, function, owner) : owner;
    Call call =
        new Call(Site.naming(written), readsFunctionLast() ? Call.Mode.WRAPPING : Call.Mode.PLAIN);
    int result = code.register();
    Label end = new Label();
    boolean branches = forward(written, function, self, arguments, result, end);
    if (forEval == null && !branches) {
      return arguments.pass(call, function, self);
    }
    if (forEval != null) {
      Label usual = new Label();
      int scope = to.variables.wholeScope();
      code.jumpIf(code.test(DirectEval::isEval, scope, function), false, usual);
      Action.Of2<Scope, JsValue[]> eval =
          (ops, in, values) -> new DirectEval(in, forEval).call(ops, JsValue.UNDEFINED, values);
      code.assign(result, code.apply(eval, scope, arguments.array()), result + 1);
      code.jump(end);
      code.bind(usual);
    }
    code.assign(result, arguments.pass(call, function, self), result + 1);
    code.bind(end);
    return result;
  }

  /**
   * Adds a branch for {@link Forwarding}, and says whether the call is written so as to need one.
   */
  private boolean forward(
      Expr written, int function, int self, Arguments arguments, int result, Label end) {
    JsString name = written.memberName();
    int[] given = arguments.operands;
    boolean applies = name != null && name.value().equals("apply");
    if (name == null
        || given == null
        || !(applies ? given.length == 2 : name.value().equals("call") && given.length > 0)) {
      return false;
    }
    Catalogue catalogue = to.catalogue();
    Forwarding forwarding = catalogue == null ? null : Forwarding.of(catalogue, name);
    if (forwarding == null) {
      return false;
    }
    Builder code = to.code;
    Call call = new Call(Site.naming(written), Call.Mode.PLAIN);
    Label otherwise = new Label();
    code.jumpIf(code.test(forwarding, function, self), false, otherwise);
    int returned;
    if (applies) {
      int values = code.apply(Forwarding::spread, given[1]);
      code.jumpIf(code.test(Absent::is, values), true, otherwise);
      returned = code.callWithArray(call, self, given[0], values);
    } else {
      returned = code.call(call, self, given[0], Arrays.copyOfRange(given, 1, given.length));
    }
    code.assign(result, returned, result + 1);
    code.jump(end);
    code.bind(otherwise);
    return true;
  }

  /** {@code first}, unless it is null, comes before the elements. */
  private Arguments arguments(@Nullable Node first, List<Element> elements) {
    int leading =
        first == null
            ? to.undefined
            : to.code.apply(new Scoped.Evaluate(first), to.variables.scope());
    if (first == null && (elements.size() > Routine.MOST_PASSED || Creations.spreads(elements))) {
      return new Arguments(null, to.creations.spread(elements));
    }
    int[] all = to.creations.operands(elements);
    if (first != null) {
      all = IntStream.concat(IntStream.of(leading), IntStream.of(all)).toArray();
    }
    return all.length > Routine.MOST_PASSED
        ? new Arguments(null, to.code.gather(all))
        : new Arguments(all, to.undefined);
  }

  /** In the oldest editions, a function that is found in an object gets that as {@code this}. */
  private static JsValue holderOf(Operations ops, Reference name) {
    JsObject holder = name.isVariable() ? name.environment().bindingObject(ops) : null;
    return holder != null ? holder : JsValue.NULL;
  }

  /** What is no global may be a variable that {@code eval} has declared. */
  private static Object requireResolved(Operations ops, Object prepared, TopScope top) {
    if (prepared instanceof Reference unresolvable) {
      return top.hasGrown() ? JsValue.NULL : Scoped.get(ops, unresolvable);
    }
    return prepared;
  }

  /** Arguments that have been evaluated: as operands, or with none in an array. */
  private final class Arguments {
    private final int @Nullable [] operands;
    private final int gathered;

    Arguments(int @Nullable [] operands, int gathered) {
      this.operands = operands;
      this.gathered = gathered;
    }

    int pass(Call call, int function, int self) {
      return operands != null
          ? to.code.call(call, function, self, operands)
          : to.code.callWithArray(call, function, self, gathered);
    }

    int array() {
      return operands != null ? to.code.gather(operands) : gathered;
    }
  }
}
