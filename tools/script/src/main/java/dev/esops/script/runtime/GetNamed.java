package dev.esops.script.runtime;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.Catalogue;
import dev.esops.common.realm.SharedBuiltin;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.ByteRange;
import dev.esops.internal.IntegerIndexed;
import dev.esops.interop.JavaData;
import dev.esops.interop.RawReads;
import dev.esops.script.eval.ArgumentsObject;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.ScriptFunction;
import dev.esops.script.ir.Action;
import dev.esops.script.ir.Cached;
import dev.esops.script.ir.Case;
import dev.esops.spi.EditionProvider;
import dev.esops.spi.Operand;
import org.jspecify.annotations.Nullable;

/** Reads {@code owner.name}. The owner may be a {@link SharedBuiltin}. */
public final class GetNamed implements Action.Of1<JsValue>, Cached {
  private static final int WORK_OF_STEPS = 2;

  final NameLookup name;

  /** Whether the result may be a {@link SharedBuiltin}, as it is only called or looked into. */
  final boolean shares;

  /** Null if the edition's realms are not of the library. */
  private final @Nullable Catalogue catalogue;

  private final boolean strict;
  private final boolean isLength;

  /** The built-in member that was last looked up. */
  private @Nullable Found last;

  private record Found(SharedBuiltin holder, SharedBuiltin.@Nullable Member member) {}

  public GetNamed(JsString name, boolean strict, @Nullable Catalogue catalogue, boolean shares) {
    this.name = new NameLookup(name);
    this.strict = strict;
    this.catalogue = catalogue;
    this.shares = shares;
    this.isLength = name.equals(Names.LENGTH);
  }

  @Override
  public JsValue apply(Operations ops, JsValue owner) {
    if (owner.getClass() == JsObject.class) {
      return name.get(ops, (JsObject) owner, owner);
    }
    double size = sizeOf(owner);
    if (size >= 0) {
      return JsValue.of(size);
    }
    Object own = owner instanceof JavaData view ? view.find(name.key) : null;
    return own != null ? JavaReads.valueOf(ops, owner, own) : beyondJava(ops, owner);
  }

  @Override
  public @Nullable Case learn(Operations ops, Object[] operands) {
    JsValue owner = (JsValue) operands[0];
    if (RawReads.isPlainMap(owner)) {
      return JavaReads.ofMember(this);
    }
    if (sizeOf(owner) >= 0) {
      return BuiltInReads.ofSize(owner, this);
    }
    // Asking Java's other objects what they lack could run their code.
    Receiver kind = owner instanceof SharedBuiltin ? null : Receiver.of(ops, owner);
    SharedBuiltin.Member member = kind == Receiver.JAVA_OBJECT ? null : sharedMember(ops, owner);
    if (member != null && (kind == null || kind.lacks(owner, name))) {
      return BuiltInReads.ofMember(ops, kind, owner, name, member, shares);
    }
    return owner instanceof SharedBuiltin ? null : Reads.of(ops, owner, name);
  }

  /** The value, where it is not an own property of Java data. */
  JsValue beyondJava(Operations ops, JsValue owner) {
    SharedBuiltin.Member member = sharedMember(ops, owner);
    if (member != null
        && !(owner instanceof ScriptFunction function && !name.isAbsentFrom(function))) {
      return shares ? member.value() : SharedBuiltin.unshared(ops, member.value());
    }
    if (owner instanceof JavaData view) {
      return view.inherited(ops, name.key);
    }
    JsValue receiver = SharedBuiltin.unshared(ops, owner);
    JsObject start =
        receiver instanceof JsObject object ? object : Reads.prototypeOf(ops, receiver);
    if (start != null) {
      return name.get(ops, start, receiver);
    }
    ops.budget().spend(WORK_OF_STEPS);
    EditionProvider provider = ops.edition().provider();
    return provider.getValue(ops, provider.namedMember(ops, Operand.of(owner), name.key, strict));
  }

  /** The length or size that the name stands for, if the owner keeps it in a field; else -1. */
  double sizeOf(JsValue owner) {
    if (isLength) {
      if (owner instanceof ArrayObject array) {
        return (double) array.length();
      }
      if (owner instanceof JsString text) {
        return text.length();
      }
      if (owner instanceof JavaData view) {
        return (double) view.length();
      }
      if (owner instanceof ArgumentsObject arguments) {
        return arguments.plainLength();
      }
    }
    if (owner instanceof ByteRange range
        && range.plainIn() instanceof StandardRealm realm
        && realm.isUntouched()) {
      if (isLength && range instanceof IntegerIndexed typed) {
        return typed.length();
      }
      return name.name.equals("byteLength") && !range.isOutOfBounds() ? range.byteLength() : -1;
    }
    return -1;
  }

  /** The built-in that the owner has or inherits under the name, unless it has its own; or null. */
  SharedBuiltin.@Nullable Member sharedMember(Operations ops, JsValue owner) {
    Receiver kind = owner instanceof SharedBuiltin ? null : Receiver.of(ops, owner);
    SharedBuiltin holder =
        owner instanceof SharedBuiltin shared
            ? shared
            : kind == null || catalogue == null ? null : kind.prototype(ops, catalogue, owner);
    if (holder == null) {
      return null;
    }
    Found found = last;
    if (found == null || found.holder != holder) {
      found = new Found(holder, holder.member(name.key));
      last = found;
    }
    SharedBuiltin.Member member = found.member;
    // An instance may have a value of its own where its prototype has one, but never a method.
    return member != null
            && member.holds(ops)
            && (kind == null
                || member.value() instanceof SharedBuiltin
                || (owner instanceof JavaData view && view.isMap()))
        ? member
        : null;
  }
}
