package dev.esops.common.library.bytes;

import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.tag;

import dev.esops.JsType;
import dev.esops.JsValue;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import java.util.List;
import java.util.function.LongBinaryOperator;

/** {@code Atomics}. With one agent, any access is atomic. */
public final class AtomicsObject {
  public static final Blueprint ATOMICS = Blueprint.object("Atomics", AtomicsObject::members);

  private AtomicsObject() {}

  private static List<Declaration> members() {
    return List.of(
        method("add", 3, 2017, in -> readModifyWrite(in, (x, y) -> x + y)),
        method("and", 3, 2017, in -> readModifyWrite(in, (x, y) -> x & y)),
        method("compareExchange", 4, 2017, AtomicsObject::compareExchange),
        method("exchange", 3, 2017, in -> readModifyWrite(in, (x, y) -> y)),
        method("isLockFree", 1, 2017, AtomicsObject::isLockFree),
        method("load", 2, 2017, AtomicsObject::load),
        method("or", 3, 2017, in -> readModifyWrite(in, (x, y) -> x | y)),
        method("store", 3, 2017, AtomicsObject::store),
        method("sub", 3, 2017, in -> readModifyWrite(in, (x, y) -> x - y)),
        method("wait", 4, 2017, Waiting::waitSync),
        method("waitAsync", 4, 2024, Waiting::waitAsync),
        method("wake", 3, 2017, Waiting::notifyWaiters).withdrawnIn(2019),
        method("notify", 3, 2019, Waiting::notifyWaiters),
        method("xor", 3, 2017, in -> readModifyWrite(in, (x, y) -> x ^ y)),
        tag("Atomics", 2017));
  }

  /** AtomicReadModifyWrite. */
  private static JsValue readModifyWrite(BuiltinCall in, LongBinaryOperator op) {
    AtomicAccess access = AtomicAccess.of(in);
    JsValue v = access.operand(in, 2);
    access.revalidate(in);
    TypedArray array = access.array();
    long old = array.bits(access.index());
    array.setBits(access.index(), op.applyAsLong(old, array.type.encode(in.ops(), v)));
    return array.type.decode(in.budget(), old);
  }

  private static JsValue compareExchange(BuiltinCall in) {
    AtomicAccess access = AtomicAccess.of(in);
    JsValue expected = access.operand(in, 2);
    JsValue replacement = access.operand(in, 3);
    access.revalidate(in);
    TypedArray array = access.array();
    JsValue old = array.read(in.ops(), access.index());
    if (access.holds(array.type.encode(in.ops(), expected))) {
      array.write(in.ops(), access.index(), replacement);
    }
    return old;
  }

  private static JsValue isLockFree(BuiltinCall in) {
    double n = in.integer(in.arg(0));
    // Eight bytes came with the arrays of BigInts.
    return JsValue.of(
        n == 1 || n == 2 || n == 4 || (n == 8 && in.ops().edition().supports(JsType.BIGINT)));
  }

  private static JsValue load(BuiltinCall in) {
    AtomicAccess access = AtomicAccess.of(in);
    access.revalidate(in);
    return access.array().read(in.ops(), access.index());
  }

  private static JsValue store(BuiltinCall in) {
    AtomicAccess access = AtomicAccess.of(in);
    JsValue v = access.operand(in, 2);
    access.revalidate(in);
    access.array().write(in.ops(), access.index(), v);
    return v;
  }
}
