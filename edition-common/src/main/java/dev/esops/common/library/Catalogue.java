package dev.esops.common.library;

import dev.esops.common.Library;
import dev.esops.common.LibraryRule;
import dev.esops.common.NumericGrammar;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** An edition's declaration of its library, parsed one built-in at a time as each is first used. */
@SuppressWarnings("EnumOrdinal")
public final class Catalogue {
  final NumericGrammar grammar;
  final Library.@Nullable HasInstance hasInstance;
  private final String table;
  private final Set<LibraryRule> rules = EnumSet.noneOf(LibraryRule.class);
  private final AtomicReferenceArray<Template> templates =
      new AtomicReferenceArray<>(StandardRealm.OWNERS);

  public Catalogue(
      String table,
      NumericGrammar grammar,
      Set<LibraryRule> rules,
      Library.@Nullable HasInstance hasInstance) {
    this.table = table;
    this.grammar = grammar;
    this.rules.addAll(rules);
    this.hasInstance = hasInstance;
  }

  boolean has(LibraryRule rule) {
    return rules.contains(rule);
  }

  /** All threads get one template, since a realm knows its functions by their members' identity. */
  Template template(Owner owner) {
    if (templates.get(owner.ordinal()) == null) {
      templates.compareAndSet(owner.ordinal(), null, new Template(owner, table));
    }
    return templates.get(owner.ordinal());
  }
}
