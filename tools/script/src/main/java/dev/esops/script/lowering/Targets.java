package dev.esops.script.lowering;

import dev.esops.BinaryOp;
import dev.esops.JsString;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import dev.esops.common.realm.Catalogue;
import dev.esops.common.realm.SharedBuiltin;
import dev.esops.script.eval.Evaluated;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.TopScope;
import dev.esops.script.expression.Assignment;
import dev.esops.script.expression.Increment;
import dev.esops.script.expression.Index;
import dev.esops.script.expression.Member;
import dev.esops.script.expression.Name;
import dev.esops.script.expression.PrimitiveLiteral;
import dev.esops.script.expression.PrivateMember;
import dev.esops.script.expression.SuperProperty;
import dev.esops.script.expression.Unary;
import dev.esops.script.ir.Builder;
import dev.esops.script.ir.Label;
import dev.esops.script.runtime.Absent;
import dev.esops.script.runtime.GetNamed;
import dev.esops.script.runtime.Global;
import dev.esops.script.runtime.Keyed;
import dev.esops.script.runtime.NameLookup;
import dev.esops.script.runtime.Operators;
import dev.esops.script.runtime.Scoped;
import dev.esops.script.runtime.SetNamed;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;
import java.util.function.IntBinaryOperator;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Lowers names, and the operators that need a place and not only its value. */
final class Targets {
  /** A place whose parts have been evaluated. */
  record Target(IntSupplier reader, IntBinaryOperator writer) {
    int read() {
      return reader.getAsInt();
    }

    /**
     * Assigns it, and gives the operand that then has the value. A register from {@code mark} on is
     * not needed again.
     */
    int write(int value, int mark) {
      return writer.applyAsInt(value, mark);
    }
  }

  /** What is evaluated between a place's parts and the assignment to it. */
  enum Between {
    /** Nothing that could fail, or have an effect. */
    NOTHING,
    /** Anything but an assignment to a variable. */
    EFFECTS,
    ASSIGNMENTS;

    static Between of(Node value) {
      if (Expressions.mayAssign(value)) {
        return ASSIGNMENTS;
      }
      return value instanceof PrimitiveLiteral
              || (value instanceof Name name && name.slot() >= 0 && !name.binding().hasDeadZone())
          ? NOTHING
          : EFFECTS;
    }
  }

  private final Lowering to;

  Targets(Lowering to) {
    this.to = to;
  }

  static boolean isSearched(Name name) {
    return name.slot() < 0 && !name.isGlobal();
  }

  /** Whether the node can be assigned to. Editions differ in when they refuse anything else. */
  static boolean isPlace(Expr written) {
    Expr node = written.unwrapped();
    return node instanceof Name
        || node instanceof Member
        || node instanceof Index
        || node instanceof PrivateMember
        || node instanceof SuperProperty;
  }

  /** Reads a name; see {@link Global.Read}. */
  int read(Name name, boolean lenient, boolean shares) {
    if (isSearched(name)) {
      return to.code.apply(Scoped::get, reference(name));
    }
    IntSupplier usual = () -> readResolved(name, lenient, shares);
    if (!name.mayBeHidden()) {
      return usual.getAsInt();
    }
    int found = foundIfGrown(name);
    return either(found, usual, () -> to.code.apply(Scoped::get, found));
  }

  boolean isBuiltIn(Name name) {
    SharedBuiltin.Member member = name.isGlobal() ? builtIn(name) : null;
    return member != null && member.value() instanceof SharedBuiltin;
  }

  Global global(Name name) {
    return new Global(
        new NameLookup(name.identifier()),
        name.globalNumber(),
        name.isDeclaredGlobal(),
        name.strict,
        builtIn(name));
  }

  Keyed keyed(Index node) {
    return new Keyed(to.has(Operation.REQUIRE_OBJECT_COERCIBLE), node.strict);
  }

  /** The node's reference, by the steps. */
  int reference(Expr node) {
    if (to.pausesIn(node)) {
      return to.stepped.reference(node);
    }
    boolean usesNoVariable =
        node instanceof SuperProperty property && property.key.computed() == null;
    return to.code.apply(
        node::reference, usesNoVariable ? to.variables.scope() : to.variables.wholeScope());
  }

  int assign(Assignment node) {
    if (!isPlace(node.target)) {
      return to.bySteps(node);
    }
    BinaryOp op = node.op;
    Target target =
        of(
            node.target,
            op == null || node.value.mayAssign ? Between.of(node.value) : Between.EFFECTS,
            /* readsFirst= */ op != null);
    int mark = to.code.mark();
    if (op == null) {
      return target.write(to.expressions.named(node.value, node.target.identifier()), mark);
    }
    if (!Expressions.isLogical(op)) {
      return target.write(to.expressions.binary(op, target.read(), node.value), mark);
    }
    Label end = new Label();
    int result = to.code.copy(target.read());
    to.expressions.jumpIfDecided(op, result, end);
    int inner = to.code.mark();
    to.code.move(
        result, target.write(to.expressions.named(node.value, node.target.identifier()), inner));
    to.code.bind(end);
    return result;
  }

  int update(Increment node) {
    if (!isPlace(node.target)) {
      return to.bySteps(node);
    }
    Target target = of(node.target, Between.EFFECTS, /* readsFirst= */ true);
    int old = to.code.apply(new Operators.ToNumeric(), target.read());
    int changed = to.code.apply(new Operators.Step(node.update.isIncrement() ? 1 : -1), old);
    int result = target.write(changed, changed);
    return node.update.isPrefix() ? result : old;
  }

  int delete(Unary node) {
    Expr operand = node.operand.unwrapped();
    if (!(operand instanceof Member || operand instanceof Index)) {
      return to.bySteps(node);
    }
    Span outer = to.at(operand.place());
    int reference;
    if (operand instanceof Index index) {
      int owner = to.expressions.value(index.left, index.key.mayAssign);
      reference = to.code.apply(keyed(index)::reference, owner, to.expressions.value(index.key));
    } else {
      Member member = (Member) operand;
      reference = to.code.apply(setter(member)::reference, to.expressions.value(member.left));
    }
    to.code.place = outer;
    to.meter.count(8);
    return to.code.apply(
        (Operations ops, Reference found) ->
            ops.edition().provider().unary(ops, UnaryOp.DELETE, new Evaluated(found)),
        reference);
  }

  /** Evaluates the parts of a place. */
  Target of(Expr written, Between between) {
    return of(written, between, /* readsFirst= */ false);
  }

  private Target of(Expr written, Between between, boolean readsFirst) {
    Expr node = written.unwrapped();
    Span outer = to.at(node.place());
    to.meter.count(1);
    Target target = place(node, between, readsFirst);
    to.code.place = outer;
    return new Target(
        () -> {
          Span around = to.at(node.place());
          int value = target.read();
          to.code.place = around;
          return value;
        },
        target.writer);
  }

  private Target place(Expr node, Between between, boolean readsFirst) {
    Builder code = to.code;
    boolean assigns = between == Between.ASSIGNMENTS;
    if (to.isStepwise) {
      return referenced(reference(node));
    } else if (node instanceof Name name && !isSearched(name)) {
      return variable(name);
    } else if (node instanceof Member member) {
      to.meter.countName(member.name);
      SetNamed set = setter(member);
      int owner = to.expressions.value(member.left, assigns);
      // Reading refuses an owner as preparing would.
      int prepared =
          between == Between.NOTHING || readsFirst ? owner : code.apply(set::prepare, owner);
      return new Target(
          () -> code.apply(new GetNamed(member.name, member.strict, to.catalogue(), false), owner),
          (value, mark) -> givingValue(code.apply(set, prepared, value), value));
    } else if (node instanceof Index index) {
      Keyed keyed = keyed(index);
      int owner = to.expressions.value(index.left, assigns || index.key.mayAssign);
      int key = to.expressions.value(index.key, assigns);
      int prepared = between == Between.NOTHING ? owner : code.apply(keyed::prepare, owner, key);
      return new Target(
          () -> code.apply(new Keyed.Get(keyed), prepared, key),
          (value, mark) ->
              givingValue(code.apply(new Keyed.Put(keyed), prepared, key, value), value));
    } else if (node instanceof PrivateMember member) {
      int owner = to.expressions.value(member.left, assigns);
      int key = to.expressions.value(member.name);
      return new Target(
          () -> code.apply(Scoped::getPrivate, owner, key),
          (value, mark) -> givingValue(code.apply(Scoped::putPrivate, owner, key, value), value));
    }
    return referenced(reference(node));
  }

  private Target referenced(int reference) {
    return new Target(
        () -> to.code.apply(Scoped::get, reference),
        (value, mark) -> givingValue(to.code.apply(Scoped::put, reference, value), value));
  }

  private Target variable(Name name) {
    Target usual = resolved(name);
    if (!name.mayBeHidden()) {
      return usual;
    }
    int found = foundIfGrown(name);
    Target searched = referenced(found);
    return new Target(
        () -> either(found, usual.reader, searched.reader),
        (value, mark) ->
            either(
                found,
                () -> usual.write(value, Integer.MAX_VALUE),
                () -> searched.write(value, mark)));
  }

  private Target resolved(Name name) {
    IntSupplier reader = () -> readResolved(name, false, false);
    if (name.slot() >= 0) {
      return new Target(reader, (value, mark) -> to.variables.write(name, value, mark));
    }
    Global global = global(name);
    int top = to.variables.top();
    // Outside strict code, a declared name is assigned alike whatever happens to it meanwhile.
    int prepared =
        name.isDeclaredGlobal() && !name.strict ? top : to.code.apply(global::prepare, top);
    return new Target(
        reader,
        (value, mark) ->
            givingValue(to.code.apply(new Global.Write(global), prepared, value), value));
  }

  private int readResolved(Name name, boolean lenient, boolean shares) {
    if (name.slot() >= 0) {
      return to.variables.read(name.hops(), name.slot());
    }
    to.meter.countName(name.identifier());
    return to.code.apply(new Global.Read(global(name), lenient, shares), to.variables.top());
  }

  /** The name's reference if {@code eval} may have hidden it, and else {@link Absent}. */
  private int foundIfGrown(Name name) {
    JsString identifier = name.identifier();
    return to.code.apply(
        (Operations ops, Scope scope, TopScope top) ->
            top.hasGrown() ? scope.resolve(ops, identifier, false) : Absent.VALUE,
        to.variables.scope(),
        to.variables.top());
  }

  private int either(int reference, IntSupplier ifAbsent, IntSupplier ifFound) {
    Builder code = to.code;
    int result = code.register();
    Label found = new Label();
    Label end = new Label();
    code.jumpIf(code.test(Absent::is, reference), false, found);
    code.assign(result, ifAbsent.getAsInt(), result + 1);
    code.jump(end);
    code.bind(found);
    code.assign(result, ifFound.getAsInt(), result + 1);
    code.bind(end);
    code.release(result + 1);
    return result;
  }

  /** The value itself is the result of an assignment, so that it need not be unboxed again. */
  private int givingValue(int unused, int value) {
    to.code.release(unused);
    return value;
  }

  private static SetNamed setter(Member node) {
    return new SetNamed(new NameLookup(node.name), node.strict);
  }

  private SharedBuiltin.@Nullable Member builtIn(Name name) {
    Catalogue catalogue = name.isDeclaredGlobal() ? null : to.catalogue();
    return catalogue == null
        ? null
        : catalogue.shared(catalogue.intrinsics().global()).member(name.identifier());
  }
}
