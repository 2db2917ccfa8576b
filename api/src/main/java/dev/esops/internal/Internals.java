package dev.esops.internal;

import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.Hint;
import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.LimitException;
import dev.esops.Operations;
import dev.esops.Settings;
import dev.esops.internal.jobs.Jobs;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Influence;
import dev.esops.internal.prelude.RealmSource;
import dev.esops.internal.text.Text;
import dev.esops.interop.Copies;
import dev.esops.interop.JavaCalls;
import dev.esops.interop.JavaClass;
import dev.esops.interop.JavaInstance;
import dev.esops.interop.JavaValues;
import dev.esops.spi.EditionProvider;
import dev.esops.spi.Intrinsic;
import dev.esops.spi.Realm;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the project's other packages need of the exported classes, and callers must not have. */
public interface Internals {
  Internals ACCESS = Bridges.await(Internals.class, JsObject.class);

  Shape shape(JsObject object);

  void setShape(JsObject object, Shape shape);

  @Nullable Object[] slots(JsObject object);

  void setSlots(JsObject object, @Nullable Object[] slots);

  /**
   * Whether the object's slots are {@linkplain StoredProperties the truth} about the names in them.
   */
  boolean isTransparent(JsObject object);

  /** The same, asked as a property is about to be added. */
  boolean mayShareShape(JsObject object);

  /** Whether the object has ever stored an accessor or a read-only property. */
  boolean restricts(JsObject object);

  void noteRestriction(JsObject object);

  /** The object's {@code displayName}. */
  @Nullable String displayName(JsObject object);

  /** The object's {@code heldValues}. */
  List<JsValue> heldValues(JsObject object);

  /** The prototype, unless it is borrowed from a realm. */
  @Nullable JsObject ownPrototype(JsObject object);

  /** An empty ordinary object of this realm. */
  JsObject newObject(Realm realm);

  /** Whether the object is from {@link #newObject} for this realm, and has kept its prototype. */
  boolean isPlainObjectOf(Realm realm, JsObject object);

  /** Whether the object inherits from this built-in of the realm in use, as it was made to. */
  boolean inherits(JsObject object, Operations ops, Intrinsic prototype);

  /** The prototype's {@code knownPrimitiveOf}. */
  @Nullable JsValue knownPrimitiveOf(
      JsObject prototype, Operations ops, JsObject instance, Hint hint);

  /** The string's characters, as they are shared. */
  Text text(JsString string);

  /** The provider of the edition in use. */
  EditionProvider provider(Operations ops);

  /** Whether shortcuts are taken and the edition has {@code ===}. */
  boolean hasDirectStrictEquality(Operations ops);

  /** Uses work, unless there is no evaluation. */
  void spend(Operations ops, long units);

  /** Pays for comparing or hashing a long string, unless there is no evaluation. */
  void payForReading(Operations ops, int length);

  /** Pays for a numeral that was hard to read as this number, unless there is no evaluation. */
  void payForNumeral(Operations ops, int length, double number);

  /** Accounts for a short string, without making a budget where there is none. */
  JsString countString(Operations ops, String text);

  /** Whether {@code ops} may pass over the edition's steps: no trace or dialect could tell. */
  boolean takesShortcuts(Operations ops);

  /** The evaluation's realm; null if nothing has needed one yet. */
  @Nullable Realm realmIfMade(Operations ops);

  /** Makes a call in another realm and its edition, under the caller's limits and tracer. */
  JsValue visit(
      Operations caller, Realm realm, JsValue[] arguments, Function<Operations, JsValue> call);

  /** Whether the evaluation has a realm, or something is waiting for it. */
  boolean hasRealmInView(Operations ops);

  /** Gives a new copy the prototype, flags and stored properties of its original. */
  void copyOrdinaryState(JsObject original, JsObject copy, Copier copier);

  @Nullable RealmSource prelude(Settings settings);

  Settings withPrelude(Settings settings, RealmSource prelude);

  /**
   * A prelude's own settings, with what a script can see of an evaluation's. They have no prelude,
   * and report to {@code influences}.
   */
  Settings forLoading(Settings own, Settings wanted, Consumer<Influence> influences);

  /** Tells the prelude that is loading, if one is. */
  void note(Operations ops, Influence influence);

  /** Has {@code first} shown the evaluation when its realm has been made. */
  void awaitRealm(Operations ops, Consumer<Operations> first);

  /** The same evaluation with tracing off, for a part that its trace leaves out. */
  Operations untraced(Operations ops);

  /** What the evaluation has copied of the caller's objects, made if need be. */
  Copies copies(Operations ops);

  /** The same, or null if it has copied nothing. */
  @Nullable Copies copiesIfMade(Operations ops);

  /** Whether the evaluation has changed any of the caller's objects. */
  boolean hasChangedJava(Operations ops);

  /** The evaluation's calls of the embedder's code. */
  JavaCalls javaCalls(Operations ops);

  @Nullable JavaCalls javaCallsIfMade(Operations ops);

  /**
   * Starts the next evaluation in the realm of one that has ended. Its operations serve again where
   * they can, so that the views of Java data that the realm keeps are charged to the new budget.
   */
  Operations restart(Operations ended, Edition edition);

  /** As {@link JsFunction#of}, for code that is trusted not to change the caller's data. */
  JsFunction getter(String name, JsFunction.Body body);

  /** The number, BigInt or string as a {@link JavaInstance}. */
  JsValue withOrigin(JsValue primitive, Object instance, @Nullable JavaClass javaClass);

  /** How these settings read Java's values. */
  JavaValues javaValues(Settings settings);

  /** What is recording the evaluation; null with tracing off, and once the trace is full. */
  @Nullable Tracer tracer(Operations ops);

  /** The exception for an evaluation that took longer than {@link Settings#withDeadline} allows. */
  LimitException pastDeadline(Duration deadline);

  /** The places that an exception has passed. */
  Trail trail(EsopsException failure);

  /** The queue that the evaluation's jobs go to. */
  Jobs jobs(Operations ops);

  /** The Error that a script sees for a failure of Java code. */
  JsException errorFor(Throwable cause);

  /** A copy to throw from another place, with the frames that it has so far. */
  JsException again(JsException thrown);

  /** Keeps inline caches from a new object. */
  void makeOpaque(JsObject object);
}
