package dev.esops.common.operation;

import dev.esops.IntegrityLevel;
import dev.esops.JsObject;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.InternalMethods;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.OwnKeys;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;
import java.util.List;

/** 7.3.15 and 7.3.16: sealing and freezing. */
public final class IntegrityLevels {
  static final SharedClauses CLAUSES = new SharedClauses();

  private static final int WORK_PER_PROPERTY = 2;
  private static final PropertyDescriptor FIXED = PropertyDescriptor.EMPTY.withConfigurable(false);
  private static final PropertyDescriptor CONSTANT = FIXED.withWritable(false);

  private static final Clause SET =
      CLAUSES.quiet(
          "SetIntegrityLevel",
          "O, level",
          """
      1           status = stop {O} from getting new properties
      2           if it would not be stopped: the answer is false
      3           ~ keys = list its own keys
      4           ~ if it is only to be sealed
      4.a         ~ take the keys in turn
      4.a.i       make {k} impossible to delete or redefine
      5           ~ it is to be more than sealed
      5.a         ~ that can only be frozen
      5.b         ~ take the keys in turn
      5.b.i       ~ look up {k}
      5.b.ii      ~ if it is still there
      5.b.ii.1    ~ if it is an accessor
      5.b.ii.1.a  ~ desc = it keeps its setter
      5.b.ii.2    ~ it holds a value
      5.b.ii.2.a  ~ desc = it becomes read-only too
      5.b.ii.3    change {k} to {desc}
      6           {O} is now {level}
      """);

  private static final Clause TEST =
      CLAUSES.quiet(
          "TestIntegrityLevel",
          "O, level",
          """
      1         ~ extensible = ask whether {O} can get new properties
      2         if {O} can get new properties: it is not {level}
      3         ~ only now do its properties count
      4         ~ keys = list its own keys
      5         ~ take them in turn
      5.a       ~ look up {k}
      5.b       ~ if it is still there
      5.b.i     if {k} can be deleted or redefined: {O} is not {level}
      5.b.ii    ~ if it holds a value, and the question is about freezing
      5.b.ii.1  if {k} can be assigned: {O} is not frozen
      6         {O} is {level}
      """);

  private IntegrityLevels() {}

  public static boolean setIntegrityLevel(Operations ops, JsObject o, IntegrityLevel level) {
    Steps s = SET.enter(ops, o, level);
    boolean status = s.step("1").gives(o.preventExtensions(ops));
    if (s.step("2").holds(!status)) {
      return s.matters().returns(false);
    }
    List<PropertyKey> keys = s.step("3").gives(OwnKeys.of(ops, o));
    ops.budget().spend((long) WORK_PER_PROPERTY * keys.size());
    if (s.step("4").holds(level == IntegrityLevel.SEALED)) {
      s.step("4.a");
      for (PropertyKey k : keys) {
        Perform.definePropertyOrThrow(ops, o, s.step("4.a.i").bind("k", k), FIXED);
      }
      return s.step("6").returns(true);
    }
    s.step("5").step("5.a").step("5.b");
    for (PropertyKey k : keys) {
      PropertyDescriptor currentDesc =
          InternalMethods.attributes(ops, o, s.step("5.b.i").bind("k", k));
      s.step("5.b.ii").holds(currentDesc != null);
      if (currentDesc != null) {
        PropertyDescriptor desc =
            s.step("5.b.ii.1").holds(currentDesc.isAccessor())
                ? s.step("5.b.ii.1.a").gives(FIXED)
                : s.step("5.b.ii.2").step("5.b.ii.2.a").gives(CONSTANT);
        s.step("5.b.ii.3");
        Perform.definePropertyOrThrow(ops, o, k, desc);
      }
    }
    return s.step("6").returns(true);
  }

  public static boolean testIntegrityLevel(Operations ops, JsObject o, IntegrityLevel level) {
    Steps s = TEST.enter(ops, o, level);
    boolean extensible = s.step("1").gives(Perform.isExtensible(ops, o));
    if (s.step("2").holds(extensible)) {
      return s.returns(false);
    }
    List<PropertyKey> keys = s.step("3").step("4").gives(OwnKeys.of(ops, o));
    s.step("5");
    for (PropertyKey k : keys) {
      PropertyDescriptor currentDesc =
          InternalMethods.attributes(ops, o, s.step("5.a").bind("k", k));
      s.step("5.b").holds(currentDesc != null);
      if (currentDesc == null) {
        continue;
      }
      if (s.step("5.b.i").holds(currentDesc.isConfigurable())
          || (s.step("5.b.ii").holds(level == IntegrityLevel.FROZEN && currentDesc.isData())
              && s.step("5.b.ii.1").holds(currentDesc.isWritable()))) {
        return s.matters().returns(false);
      }
    }
    return s.step("6").returns(true);
  }
}
