package dev.esops.common.algorithm;

import dev.esops.Capability;
import dev.esops.Operation;
import dev.esops.trace.Clause;
import dev.esops.trace.Renumbering;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * The provider of an edition whose algorithms are all written out. It {@linkplain #allowsShortcuts
 * allows shortcuts} and {@linkplain #allowsFastEvaluation the fast way}, so a subclass whose
 * results differ from every published edition's must override {@link #allowsShortcuts} to say no.
 */
public abstract class WrittenEdition extends SharedConversions {
  private final String id;
  private final String title;
  private final int year;
  private final List<String> aliases;
  private final Set<Capability> capabilities;

  /** An edition with this identity, which has these types, operations, operators and features. */
  protected WrittenEdition(
      String id, String title, int year, List<String> aliases, Set<Capability> capabilities) {
    this.id = id;
    this.title = title;
    this.year = year;
    this.aliases = aliases;
    this.capabilities = Collections.unmodifiableSet(capabilities);
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final String title() {
    return title;
  }

  @Override
  public final int year() {
    return year;
  }

  @Override
  public final List<String> aliases() {
    return aliases;
  }

  @Override
  public final Set<Capability> capabilities() {
    return capabilities;
  }

  @Override
  public Renumbering renumbering() {
    return capabilities.contains(Operation.TO_PROPERTY_DESCRIPTOR)
        ? textOf(year)
        : Renumbering.NONE;
  }

  /** The clauses of these topics, and then those of the shared operations on objects. */
  protected final List<Clause> withShared(Topic... topics) {
    List<Clause> all = new ArrayList<>(Topic.clausesOf(topics));
    all.addAll(renumbering().clauses());
    return List.copyOf(all);
  }

  @Override
  public boolean allowsShortcuts() {
    return true;
  }

  @Override
  public boolean allowsFastEvaluation() {
    return allowsShortcuts();
  }
}
