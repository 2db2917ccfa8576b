package dev.esops.script.runtime;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.LibraryObject;
import dev.esops.common.realm.SharedBuiltin;
import dev.esops.script.ir.Action;
import dev.esops.script.ir.Case;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cases of {@link GetNamed} for what the library provides: lengths, and shared built-ins. */
final class BuiltInReads {
  private BuiltInReads() {}

  static Case ofSize(JsValue owner, GetNamed get) {
    return Case.of(
        owner instanceof ArrayObject
            ? new ArrayLength()
            : owner instanceof JsString ? new StringLength() : new Size(owner.getClass(), get));
  }

  /** {@code kind} is that of the owner, or null if the owner is the member's built-in itself. */
  static Case ofMember(
      Operations ops,
      @Nullable Receiver kind,
      JsValue owner,
      NameLookup name,
      SharedBuiltin.Member member,
      boolean shares) {
    Action check =
        kind == null
            ? new Is(owner)
            : kind == Receiver.OTHER
                ? new Inherits(((LibraryObject) owner).builtInPrototype(ops))
                : new IsOfKind(kind, name);
    return new Case(List.of(check), new Member(member, shares), null);
  }

  /** A step that only checks its value. */
  private interface Check extends Reads.Step {
    @Override
    default Object apply(Operations ops, Object value) {
      return value;
    }
  }

  private record Is(Object expected) implements Check {
    @Override
    public boolean holds(Operations ops, Object value) {
      return value == expected;
    }
  }

  private record IsOfKind(Receiver kind, NameLookup name) implements Check {
    @Override
    public boolean holds(Operations ops, Object value) {
      return kind.includes(ops, (JsValue) value) && kind.lacks((JsValue) value, name);
    }
  }

  private record Inherits(@Nullable Blueprint prototype) implements Check {
    @Override
    public boolean holds(Operations ops, Object value) {
      return value instanceof LibraryObject object && object.builtInPrototype(ops) == prototype;
    }
  }

  /** A shared built-in's member, whatever the operand. */
  record Member(SharedBuiltin.Member member, boolean shares) implements Reads.Step {
    @Override
    public boolean holds(Operations ops, Object any) {
      return member.holds(ops);
    }

    @Override
    public Object apply(Operations ops, Object any) {
      return shares ? member.value() : SharedBuiltin.unshared(ops, member.value());
    }
  }

  private record ArrayLength() implements Reads.Step {
    @Override
    public boolean holds(Operations ops, Object value) {
      return value instanceof ArrayObject;
    }

    @Override
    public Object apply(Operations ops, Object array) {
      return JsValue.of((double) ((ArrayObject) array).length());
    }
  }

  private record StringLength() implements Reads.Step {
    @Override
    public boolean holds(Operations ops, Object value) {
      return value instanceof JsString;
    }

    @Override
    public Object apply(Operations ops, Object text) {
      return JsValue.of(((JsString) text).length());
    }
  }

  private record Size(Class<?> type, GetNamed get) implements Reads.Step {
    @Override
    public boolean holds(Operations ops, Object value) {
      return value.getClass() == type && get.sizeOf((JsValue) value) >= 0;
    }

    @Override
    public Object apply(Operations ops, Object value) {
      return JsValue.of(get.sizeOf((JsValue) value));
    }
  }
}
