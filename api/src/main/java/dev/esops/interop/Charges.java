package dev.esops.interop;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.internal.Internals;
import dev.esops.spi.Budget;
import org.jspecify.annotations.Nullable;

/** What reading and copying Java data counts against an evaluation's limits. */
final class Charges {
  static final int SLOT_BYTES = 8;
  static final int SLOTS_PER_WORK = 4;

  /** Above this length, it is worth asking whether a string has been paid for already. */
  private static final int LONG_TEXT = 256;

  private Charges() {}

  /**
   * Pays for memory that lasts as long as {@code keeper}. The evaluation notices work at its next
   * check: in a kept realm it may have ended, and its deadline must not stop a later run.
   */
  static void pay(Operations evaluation, long work, long bytes, Object keeper) {
    Budget budget = evaluation.budget();
    budget.checkRoom(bytes);
    budget.chargeLater(work, bytes, keeper);
  }

  /** Refuses a copy of this size before it is made. */
  static void checkRoom(@Nullable Operations evaluation, long bytes) {
    if (evaluation != null) {
      evaluation.budget().checkRoom(bytes);
    }
  }

  /** The characters as a new string. */
  static JsString forCopying(@Nullable Operations evaluation, CharSequence text) {
    checkRoom(evaluation, 2L * text.length());
    String copy = text.toString();
    if (evaluation != null) {
      payForText(evaluation, copy, copy);
    }
    return JsValue.of(copy);
  }

  /**
   * Gives {@code read}, the value for what Java code returned. A string may be new or one that Java
   * keeps, so it counts for as long as the script holds it.
   */
  static JsValue forReturned(
      @Nullable Operations evaluation, @Nullable Object returned, JsValue read) {
    if (evaluation != null
        && returned instanceof String text
        && (text.length() <= LONG_TEXT || Internals.ACCESS.copies(evaluation).isNewText(text))) {
      payForText(evaluation, text, read);
    }
    return read;
  }

  private static void payForText(Operations evaluation, String text, Object keeper) {
    pay(
        evaluation,
        text.length() / Budget.BULK_CHARACTERS_PER_WORK,
        Budget.OBJECT_BYTES + 2L * text.length(),
        keeper);
  }
}
