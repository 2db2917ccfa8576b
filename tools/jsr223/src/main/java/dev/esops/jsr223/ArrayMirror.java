package dev.esops.jsr223;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.interop.SharedValues;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A script's array as a live list. */
final class ArrayMirror extends AbstractList<@Nullable Object>
    implements ScriptObject, RandomAccess, Serializable {
  private static final long serialVersionUID = 1;
  private static final JsString LENGTH = JsValue.of("length");

  private final transient Session session;
  private final transient JsObject array;

  ArrayMirror(Session session, JsObject array) {
    this.session = session;
    this.array = array;
  }

  @Override
  public Session session() {
    return session;
  }

  @Override
  public JsObject object() {
    return array;
  }

  @Override
  public int size() {
    return session.enter(this::length);
  }

  @Override
  public @Nullable Object get(int index) {
    return session.<@Nullable Object>enter(ops -> element(ops, index));
  }

  @Override
  public @Nullable Object set(int index, @Nullable Object value) {
    return session.<@Nullable Object>enter(
        ops -> write(ops, PropertyKey.of(index), element(ops, index), value));
  }

  @Override
  public void add(int index, @Nullable Object value) {
    session.<@Nullable Object>enter(
        ops -> {
          int length = length(ops);
          for (int to = length; to > Objects.checkIndex(index, length + 1); to--) {
            move(ops, to - 1, to);
          }
          return write(ops, PropertyKey.of(index), null, value);
        });
  }

  @Override
  public @Nullable Object remove(int index) {
    Object former = get(index);
    removeRange(index, index + 1);
    return former;
  }

  @Override
  protected void removeRange(int from, int to) {
    session.<@Nullable Object>enter(
        ops -> {
          int left = length(ops) - (to - from);
          for (int index = from; index < left; index++) {
            move(ops, index + (to - from), index);
          }
          return write(ops, LENGTH, null, left);
        });
  }

  /** A script can set any length for nothing, and a host would go through all of it. */
  private int length(Operations ops) {
    long length = ops.toUint32(array.get(ops, LENGTH));
    ops.budget().checkRoom(length * Integer.BYTES);
    return Math.toIntExact(length);
  }

  private @Nullable Object element(Operations ops, int index) {
    return SharedValues.toJava(ops, array.get(ops, Objects.checkIndex(index, length(ops))));
  }

  private void move(Operations ops, int from, int to) {
    ops.budget().spend(1);
    write(ops, PropertyKey.of(to), null, array.get(ops, from));
  }

  private @Nullable Object writeReplace() {
    return copy();
  }
}
