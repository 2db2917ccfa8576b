package dev.esops;

import dev.esops.internal.SpiInternals;
import dev.esops.internal.Tracer;
import dev.esops.internal.jobs.Jobs;
import dev.esops.internal.shortcuts.Primitives;
import dev.esops.interop.Copies;
import dev.esops.interop.JavaCalls;
import dev.esops.spi.Budget;
import dev.esops.spi.EditionProvider;
import dev.esops.spi.Realm;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What {@link Operations} carry through an evaluation, and the checks made against it. */
abstract class RunState {
  /** Reading a string of up to this length is part of the cost of any operation. */
  private static final int FREE_CHARACTERS = 32;

  final EditionProvider provider;

  // Whether shortcuts are taken. Tracing turns them off until the trace is full.
  boolean direct;
  boolean directStrictEquality;

  /** Whether {@code ===} on two types is false at once, as no type has to be refused. */
  final boolean typesDecide;

  final @Nullable Edition edition;
  final Settings settings;

  /** Null outside an evaluation. */
  @Nullable Budget budget;

  /** Whether an evaluation is under way. */
  final boolean running;

  final @Nullable Tracer tracer;
  @Nullable Realm realm;

  /** What has put off its business with the realm until there is one. */
  @Nullable Consumer<Operations> awaitingRealm;

  /** What the evaluation has copied of the caller's objects; usually null. */
  @Nullable Copies copies;

  /** Null until the evaluation calls the embedder's code. */
  @Nullable JavaCalls javaCalls;

  /** The queue of the evaluation that is visiting; null for the realm's own. */
  @Nullable Jobs visitorsJobs;

  /** Those of the last {@link Visit} to another realm, as a loop calls there again and again. */
  @Nullable Operations visited;

  RunState(EditionProvider provider, Settings settings) {
    this.provider = provider;
    this.direct = provider.allowsShortcuts();
    this.directStrictEquality =
        direct && provider.capabilities().contains(Operation.STRICTLY_EQUAL);
    this.typesDecide =
        directStrictEquality && provider.capabilities().containsAll(List.of(JsType.values()));
    this.edition = null;
    this.settings = settings;
    this.running = false;
    this.tracer = null;
  }

  RunState(RunState parent, @Nullable Realm realm, boolean running, @Nullable Tracer tracer) {
    this.provider = parent.provider;
    this.direct = parent.direct && tracer == null;
    this.directStrictEquality = parent.directStrictEquality && tracer == null;
    this.typesDecide = parent.typesDecide && tracer == null;
    this.edition = parent.edition();
    this.settings = parent.settings;
    this.realm = realm;
    this.running = running;
    this.tracer = tracer;
    if (parent.running && running) {
      this.copies = parent.copies();
      this.javaCalls = parent.javaCalls();
      this.visitorsJobs = parent.visitorsJobs;
    }
  }

  /** Starts an evaluation. */
  RunState(RunState idle, Budget budget) {
    this.budget = budget;
    this.provider = idle.provider;
    this.direct = idle.direct;
    this.directStrictEquality = idle.directStrictEquality;
    this.typesDecide = idle.typesDecide;
    this.settings = idle.settings;
    this.realm = idle.realm;
    this.running = true;
    this.tracer = null;
    this.edition = idle.edition();
    if (realm != null) {
      SpiInternals.ACCESS.refuseIfBusy(realm);
    }
  }

  /** The realm, if it is a kept one that this thread must hold before it runs any code there. */
  final @Nullable Realm realmToHold() {
    return realm != null && SpiInternals.ACCESS.isKept(realm) && !SpiInternals.ACCESS.isHeld(realm)
        ? realm
        : null;
  }

  /** Runs {@code work}, and meanwhile refuses a kept realm to other threads. */
  final <T extends @Nullable Object> T holdingRealm(Supplier<T> work) {
    Realm kept = realmToHold();
    return kept == null ? work.get() : SpiInternals.ACCESS.hold(kept, work);
  }

  final Copies copies() {
    if (copies == null) {
      copies = new Copies();
    }
    return copies;
  }

  final JavaCalls javaCalls() {
    if (javaCalls == null) {
      javaCalls = new JavaCalls();
    }
    return javaCalls;
  }

  /**
   * Who owns and pays for an operand that is read; null outside an evaluation. A number has nobody,
   * so that one which is a BigInt is refused as any other BigInt is.
   */
  private @Nullable Operations readerOf(@Nullable Object operand) {
    return running && !(operand instanceof Number) ? (Operations) this : null;
  }

  abstract Edition edition();

  abstract Budget budget();

  abstract Operations begin();

  final Operations beginWith(Capability capability) {
    require(capability);
    spend(1);
    return begin();
  }

  final @Nullable Tracer tracer() {
    return tracer == null || !tracer.isFull() ? tracer : resumeShortcuts();
  }

  final Realm newRealm() {
    Realm fresh =
        settings.prelude == null
            ? provider.newRealm(settings)
            : settings.prelude.newRealm((Operations) this);
    SpiInternals.ACCESS.claim(fresh, edition());
    if (edition != null) {
      realm = fresh;
    }
    if (awaitingRealm != null) {
      awaitingRealm.accept((Operations) this);
    }
    return fresh;
  }

  /** Runs a getter or a setter, which a dialect's Call must see. */
  final JsValue callAccessor(JsFunction accessor, JsValue receiver, JsValue... arguments) {
    return direct || provider.allowsShortcuts() || !edition().supports(Operation.CALL)
        ? accessor.call((Operations) this, receiver, arguments)
        : provider.call(begin(), accessor, receiver, arguments);
  }

  /** Pays for comparing or hashing a long string. */
  final void payForReading(int length) {
    if (length > FREE_CHARACTERS) {
      spend(length / Budget.BULK_CHARACTERS_PER_WORK);
    }
  }

  /** Uses work, unless there is no evaluation. */
  final void spend(long units) {
    if (running) {
      budget().spend(units);
    }
  }

  /** Accounts for a short string, without making a budget where there is none. */
  final JsString countString(String text) {
    JsString string = new JsString(text);
    return running || text.length() > settings.maximum(Limit.STRING_LENGTH)
        ? budget().allocateString(string)
        : string;
  }

  /**
   * With nothing more to record, the rest of the evaluation need cost no more than it would
   * untraced.
   */
  private @Nullable Tracer resumeShortcuts() {
    direct = edition().direct;
    directStrictEquality = edition().directStrictEquality;
    return null;
  }

  /** The value, but left as it is if {@link Primitives} can read it so. */
  final Object operand(@Nullable Object value) {
    return value instanceof JsValue ? value : settings.javaValues.operand(readerOf(value), value);
  }

  final boolean isDirect(Object operand) {
    return direct && Primitives.covers(operand);
  }

  final JsValue admit(@Nullable Object operand) {
    JsValue value = settings.javaValues.read(readerOf(operand), operand);
    if (value.isSymbol() || value.isBigInt()) {
      require(value.type);
    }
    return value;
  }

  /** Where only a BigInt will do, a {@code BigInteger} is one. */
  final JsValue admitBigInt(@Nullable Object operand) {
    return admit(operand instanceof BigInteger integer ? JsValue.bigInt(integer) : operand);
  }

  /** The second operand of SameValueNonNumber. */
  final JsValue admitLike(JsValue first, @Nullable Object operand) {
    JsValue second = admit(operand);
    if (first.type != second.type || first.isNumber()) {
      throw new IllegalArgumentException(
          "SameValueNonNumber needs two values of one type other than Number, not "
              + Printing.brief(first)
              + " and "
              + Printing.brief(second));
    }
    return second;
  }

  final void require(Capability capability) {
    if (!edition().supports(capability)) {
      throw UnsupportedException.lacking(provider.id(), capability);
    }
  }
}
