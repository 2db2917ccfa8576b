package dev.esops.script.runtime;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Errors;
import dev.esops.common.algorithm.References;
import dev.esops.common.realm.Catalogue;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.Internals;
import dev.esops.internal.Shape;
import dev.esops.internal.SharedShape;
import dev.esops.internal.Slots;
import dev.esops.script.ir.Action;
import dev.esops.script.ir.Cached;
import dev.esops.script.ir.Case;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code owner.name = value}. The owner may be what {@link #prepare} gave. */
public record SetNamed(NameLookup name, boolean strict)
    implements Action.Of2<Object, JsValue>, Cached {
  private static final int WORK_OF_STEPS = 2;

  @Override
  public Object apply(Operations ops, Object owner, JsValue value) {
    if (!(owner instanceof JsObject object)) {
      References.putValue(ops, (Reference) prepare(ops, owner), value);
    } else if (!name.set(ops, object, value) && strict) {
      throw Errors.refusedAssignment(ops, Reference.property(object, name.key, true));
    }
    return value;
  }

  /** An object as it is, or else its reference: editions differ in when they refuse an owner. */
  public Object prepare(Operations ops, Object owner) {
    return owner instanceof JsObject || owner instanceof Reference
        ? owner
        : reference(ops, (JsValue) owner);
  }

  public Reference reference(Operations ops, JsValue owner) {
    ops.budget().spend(WORK_OF_STEPS);
    return ops.edition().provider().namedMember(ops, Operand.of(owner), name.key, strict);
  }

  @Override
  public @Nullable Case learn(Operations ops, Object[] operands) {
    if (!(operands[0] instanceof JsObject object)) {
      return null;
    }
    if (name.positionIn(object) >= 0) {
      Reads.Position position = Reads.Position.of(object, name);
      Object stored = position.in(object);
      // The general action is to give such a number its cell.
      return Slots.changesOften(stored, operands[1])
          ? null
          : Accesses.toProperty(List.of(), position, stored, operands[1]);
    }
    Shape shape = Internals.ACCESS.shape(object);
    SharedShape next = object.getClass() == JsObject.class ? name.after(shape) : null;
    if (next == null || !(ops.realm() instanceof StandardRealm realm)) {
      return null;
    }
    // The built-in's own members are made late, so its slots cannot vouch for them.
    Catalogue catalogue = realm.catalogue();
    Declaration member = catalogue.member(catalogue.intrinsics().objectPrototype(), name.key);
    return member == null || member instanceof Declaration.Method
        ? Case.of(new Add(shape, next, shape.size(), Slots.bytesOfNext(shape), name))
        : null;
  }

  private record Add(Shape shape, Shape next, int position, int bytes, NameLookup name)
      implements Action.Test1<Object>, Action.Of2<Object, Object> {
    @Override
    public boolean holds(Operations ops, Object owner) {
      if (owner.getClass() != JsObject.class) {
        return false;
      }
      JsObject object = (JsObject) owner;
      if (Internals.ACCESS.shape(object) != shape || !object.isExtensible()) {
        return false;
      }
      JsObject link = Internals.ACCESS.ownPrototype(object);
      for (int i = 0;
          i < NameLookup.FREE_LINKS - 1 && link != null && link.getClass() == JsObject.class;
          i++) {
        if (!allows(link)) {
          return false;
        }
        link = Internals.ACCESS.ownPrototype(link);
      }
      return link == null
          || (ops.realm() instanceof StandardRealm realm
              && link == realm.objectPrototype()
              && Internals.ACCESS.ownPrototype(link) == null
              && allows(link));
    }

    private boolean allows(JsObject prototype) {
      return !Internals.ACCESS.restricts(prototype) || name.isAbsentFrom(prototype);
    }

    @Override
    public Object apply(Operations ops, Object owner, Object value) {
      ops.budget().allocate(bytes, owner);
      Slots.append((JsObject) owner, next, position, value);
      return value;
    }
  }
}
