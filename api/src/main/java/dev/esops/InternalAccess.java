package dev.esops;

import dev.esops.internal.Internals;
import dev.esops.internal.NumeralCost;
import dev.esops.internal.Shape;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.Tracer;
import dev.esops.internal.Trail;
import dev.esops.internal.jobs.Jobs;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Influence;
import dev.esops.internal.prelude.RealmSource;
import dev.esops.internal.text.Text;
import dev.esops.interop.Copies;
import dev.esops.interop.JavaCalls;
import dev.esops.interop.JavaClass;
import dev.esops.interop.JavaValues;
import dev.esops.spi.Budget;
import dev.esops.spi.EditionProvider;
import dev.esops.spi.Intrinsic;
import dev.esops.spi.Realm;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** This package's side of {@link Internals}. */
final class InternalAccess implements Internals {
  @Override
  public Shape shape(JsObject object) {
    return object.shape;
  }

  @Override
  public void setShape(JsObject object, Shape shape) {
    object.shape = shape;
  }

  @Override
  public @Nullable Object[] slots(JsObject object) {
    return object.slots;
  }

  @Override
  public void setSlots(JsObject object, @Nullable Object[] slots) {
    object.slots = slots;
  }

  @Override
  public boolean isTransparent(JsObject object) {
    return !object.opaque;
  }

  @Override
  public void makeOpaque(JsObject object) {
    object.opaque = true;
  }

  @Override
  public boolean mayShareShape(JsObject object) {
    return object.mayShareShape();
  }

  @Override
  public boolean restricts(JsObject object) {
    return object.restricts;
  }

  @Override
  public void noteRestriction(JsObject object) {
    object.restricts = true;
  }

  @Override
  public @Nullable String displayName(JsObject object) {
    return object.displayName();
  }

  @Override
  public List<JsValue> heldValues(JsObject object) {
    return object.heldValues();
  }

  @Override
  public @Nullable JsObject ownPrototype(JsObject object) {
    return object.ownPrototype();
  }

  @Override
  public JsObject newObject(Realm realm) {
    return new JsObject(realm, Intrinsic.OBJECT_PROTOTYPE);
  }

  @Override
  public boolean isPlainObjectOf(Realm realm, JsObject object) {
    return object.getClass() == JsObject.class && object.hasFirstPrototypeFrom(realm);
  }

  @Override
  public boolean inherits(JsObject object, Operations ops, Intrinsic prototype) {
    return object.inherits(ops.realm, prototype);
  }

  @Override
  public @Nullable JsValue knownPrimitiveOf(
      JsObject prototype, Operations ops, JsObject instance, Hint hint) {
    return prototype.knownPrimitiveOf(ops, instance, hint);
  }

  @Override
  public Text text(JsString string) {
    return string.asText();
  }

  @Override
  public EditionProvider provider(Operations ops) {
    return ops.provider;
  }

  @Override
  public boolean hasDirectStrictEquality(Operations ops) {
    return ops.directStrictEquality;
  }

  @Override
  public void spend(Operations ops, long units) {
    ops.spend(units);
  }

  @Override
  public void payForReading(Operations ops, int length) {
    ops.payForReading(length);
  }

  @Override
  public void payForNumeral(Operations ops, int length, double number) {
    int work = ops.running ? NumeralCost.ofRounding(length, number) : 0;
    if (work > 0) {
      ops.spend(work + (long) length / Budget.DIGITS_PER_WORK);
    }
  }

  @Override
  public JsString countString(Operations ops, String text) {
    return ops.countString(text);
  }

  @Override
  public boolean takesShortcuts(Operations ops) {
    return ops.direct || resumesShortcuts(ops);
  }

  /** Asking for the tracer turns the shortcuts on again once the trace is full. */
  private static boolean resumesShortcuts(Operations ops) {
    return ops.tracer() == null && ops.direct;
  }

  @Override
  public JavaValues javaValues(Settings settings) {
    return settings.javaValues;
  }

  @Override
  public @Nullable Realm realmIfMade(Operations ops) {
    return ops.realm;
  }

  @Override
  public JsValue visit(
      Operations caller, Realm realm, JsValue[] arguments, Function<Operations, JsValue> call) {
    return Visit.run(caller, realm, arguments, call);
  }

  @Override
  public boolean hasRealmInView(Operations ops) {
    return ops.realm != null || ops.awaitingRealm != null || ops.settings.prelude != null;
  }

  @Override
  public void copyOrdinaryState(JsObject original, JsObject copy, Copier copier) {
    copy.copyOrdinaryState(original, copier);
  }

  @Override
  public @Nullable RealmSource prelude(Settings settings) {
    return settings.prelude;
  }

  @Override
  public Settings withPrelude(Settings settings, RealmSource prelude) {
    return settings.withPrelude(prelude, null);
  }

  @Override
  public Settings forLoading(Settings own, Settings wanted, Consumer<Influence> influences) {
    return own.withSurroundingsOf(wanted).withPrelude(null, influences);
  }

  @Override
  public void note(Operations ops, Influence influence) {
    ops.settings.note(influence);
  }

  @Override
  public void awaitRealm(Operations ops, Consumer<Operations> first) {
    ops.awaitingRealm = first;
  }

  @Override
  public Operations untraced(Operations ops) {
    return Visit.operationsIn(ops.realm(), ops, null);
  }

  @Override
  public Copies copies(Operations ops) {
    return ops.copies();
  }

  @Override
  public @Nullable Copies copiesIfMade(Operations ops) {
    return ops.copies;
  }

  @Override
  public boolean hasChangedJava(Operations ops) {
    return ops.copies != null && ops.copies.hasChanges();
  }

  @Override
  public JavaCalls javaCalls(Operations ops) {
    return ops.javaCalls();
  }

  @Override
  public @Nullable JavaCalls javaCallsIfMade(Operations ops) {
    return ops.javaCalls;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Equal editions may have other settings.
  public Operations restart(Operations ended, Edition edition) {
    Operations next = ended;
    if (ended.edition != edition || hasChangedJava(ended)) {
      next = new Operations(edition, ended.realm, /* running= */ true, null);
      next.javaCalls = ended.javaCalls;
      next.budget = new Budget(edition.settings);
    } else {
      SpiInternals.ACCESS.renew(next.budget());
      next.copies = null;
      next.visited = null;
    }
    next.javaCalls().noteUnknownWrites();
    return next;
  }

  @Override
  public JsFunction getter(String name, JsFunction.Body body) {
    return new HostFunction(name, body, /* isGetter= */ true);
  }

  @Override
  public JsValue withOrigin(JsValue primitive, Object instance, @Nullable JavaClass javaClass) {
    return FromJava.of(primitive, instance, javaClass);
  }

  @Override
  public @Nullable Tracer tracer(Operations ops) {
    return ops.tracer();
  }

  @Override
  public LimitException pastDeadline(Duration deadline) {
    return LimitException.pastDeadline(deadline);
  }

  @Override
  public Jobs jobs(Operations ops) {
    return ops.visitorsJobs != null ? ops.visitorsJobs : SpiInternals.ACCESS.jobs(ops.realm());
  }

  @Override
  public JsException errorFor(Throwable cause) {
    return new JsException(cause);
  }

  @Override
  public JsException again(JsException thrown) {
    return new JsException(thrown.type().orElse(null), thrown);
  }

  @Override
  public Trail trail(EsopsException failure) {
    return failure.trail();
  }
}
