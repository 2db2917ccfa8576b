package dev.esops.spi;

import dev.esops.Capability;
import dev.esops.Settings;
import dev.esops.UnsupportedException;
import dev.esops.trace.Clause;
import dev.esops.trace.Renumbering;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * An edition of the language, as a plugin. To change one operation of an existing edition, extend
 * {@link Dialect} instead; to write a text as its differences from another, {@link DerivedEdition}.
 *
 * <p>Write a public, immutable class with a public constructor without parameters, and name it in
 * {@code META-INF/services/dev.esops.spi.EditionProvider} and in a {@code provides} directive.
 * Override the algorithms that {@link #capabilities} lists; the rest refuse. An algorithm reaches
 * other operations only through its {@code ops} parameter, which lets a dialect replace them.
 */
public interface EditionProvider
    extends Conversions, Comparisons, OperationsOnObjects, Expressions, InnerOperations {
  /** The short name that users ask for, in lower case. */
  String id();

  /** The full name. */
  String title();

  /** The year of publication, which orders editions. */
  int year();

  /**
   * Whether it is an edition of ECMA-262 itself. Only those take part in defaults and ranges, so a
   * plugin leaves this false.
   */
  default boolean isStandard() {
    return false;
  }

  /** Other names to accept, in any case. */
  default List<String> aliases() {
    return List.of();
  }

  /** Every type, operation, operator and feature that the edition has. */
  Set<Capability> capabilities();

  /** Every clause that its traces can show. */
  List<Clause> clauses();

  /** How its traces show the clauses that its algorithms enter, if those are another edition's. */
  default Renumbering renumbering() {
    return Renumbering.NONE;
  }

  /**
   * The number of the clause in its own text that defines the {@linkplain
   * dev.esops.trace.Reason#subject subject} of a reason, such as {@code Array.prototype.sort}.
   * Without one, the reason names its subject alone.
   */
  default Optional<String> clauseNumber(String subject) {
    return Optional.empty();
  }

  /** A new set of built-in objects. */
  Realm newRealm(Settings settings);

  /**
   * Whether, with tracing off, operations on undefined, null, booleans, numbers and strings may be
   * answered without running the algorithms. Say yes only if they give what every published edition
   * gives, apart from {@link #parseNumber}. The conformance kit checks that they do.
   */
  default boolean allowsShortcuts() {
    return false;
  }

  /**
   * Whether, with tracing off, scripts may run the fast way, which calls the algorithms only for
   * what is unusual. Say yes only if it {@link #allowsShortcuts}, and its operators, references and
   * calls treat objects as a published edition with the same features does.
   */
  default boolean allowsFastEvaluation() {
    return false;
  }

  /**
   * Whether built-ins must make a key for each element, and use it through the operations on
   * objects, because this edition may have its own of those or its own ToString.
   */
  default boolean replacesElementAccess() {
    return !allowsShortcuts();
  }

  @Override
  default EditionProvider inherited(Capability capability) {
    throw UnsupportedException.lacking(id(), capability);
  }
}
