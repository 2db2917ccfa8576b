package dev.esops.common.realm;

import dev.esops.JsValue;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import dev.esops.common.NumericGrammar;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One library: the built-ins as of a year, with its own changes and rules. Immutable. It chooses
 * the members of each built-in object when that is first looked into.
 */
@SuppressWarnings("EnumOrdinal")
public final class Catalogue {
  final Intrinsics intrinsics;

  final int year;
  private final NumericGrammar grammar;
  private final boolean[] rules;

  private final List<Consumer<Selection>> changes;
  private final Map<Blueprint, MemberTable> tables = new ConcurrentHashMap<>();
  private final Map<Object, SharedBuiltin> shared = new ConcurrentHashMap<>();

  public Catalogue(
      Intrinsics intrinsics, int year, NumericGrammar grammar, Set<LibraryRule> rules) {
    this.intrinsics = intrinsics;
    this.year = year;
    this.grammar = grammar;
    this.rules = new boolean[LibraryRule.values().length];
    for (LibraryRule rule : rules) {
      this.rules[rule.ordinal()] = true;
    }

    this.changes = List.of();
  }

  private Catalogue(
      Catalogue base,
      int year,
      NumericGrammar grammar,
      boolean[] rules,
      List<Consumer<Selection>> changes) {
    this.intrinsics = base.intrinsics;
    this.year = year;
    this.grammar = grammar;
    this.rules = rules;

    this.changes = changes;
  }

  /** This library with one more change, which is shown every built-in object's members. */
  public Catalogue changedBy(Consumer<Selection> change) {
    List<Consumer<Selection>> all = new ArrayList<>(changes);
    all.add(change);
    return new Catalogue(this, year, grammar, rules, all);
  }

  public Catalogue asOf(int otherYear) {
    return new Catalogue(this, otherYear, grammar, rules, changes);
  }

  public Catalogue with(NumericGrammar otherGrammar) {
    return new Catalogue(this, year, otherGrammar, rules, changes);
  }

  public Catalogue with(LibraryRule rule, boolean holds) {
    boolean[] changed = rules.clone();
    changed[rule.ordinal()] = holds;
    return new Catalogue(this, year, grammar, changed, changes);
  }

  /** The members that the edition gives an object. {@code Intl} is from another standard. */
  public List<Declaration> members(Blueprint owner) {
    return table(owner).members.stream().filter(member -> !Locales.isIntl(owner, member)).toList();
  }

  public boolean has(LibraryRule rule) {
    return rules[rule.ordinal()];
  }

  public NumericGrammar grammar() {
    return grammar;
  }

  /** The member as this library has it, or null. */
  public @Nullable Declaration member(Blueprint owner, PropertyKey key) {
    return table(owner).member(key);
  }

  /** The built-in object with a title such as {@code Math} or {@code Map.prototype}, or null. */
  public @Nullable Blueprint titled(String title) {
    if (title.equals(Blueprint.GLOBAL)) {
      return intrinsics.global();
    }
    int dot = title.lastIndexOf('.');
    Blueprint owner = dot < 0 ? intrinsics.global() : titled(title.substring(0, dot));
    if (owner != null
        && member(owner, JsValue.of(title.substring(dot + 1))) instanceof Declaration.Link link) {
      return link.target().get();
    }
    if (dot >= 0) {
      for (Blueprint unnamed : intrinsics.unnamed()) {
        if (unnamed.title().equals(title)) {
          return unnamed;
        }
      }
    }
    return null;
  }

  public Intrinsics intrinsics() {
    return intrinsics;
  }

  /** The one object that stands for this built-in in every evaluation. */
  public SharedBuiltin shared(Blueprint object) {
    SharedBuiltin known = shared.get(object);
    return known != null ? known : share(object, new SharedBuiltin(this, object, object.call));
  }

  SharedBuiltin shared(Builtin method) {
    SharedBuiltin known = shared.get(method);
    return known != null ? known : share(method, new SharedBuiltin(this, null, method));
  }

  /** Whether members were added to the year's, replaced or removed. */
  public boolean isChanged() {
    return !changes.isEmpty();
  }

  MemberTable table(Blueprint owner) {
    MemberTable table = tables.get(owner);
    if (table != null) {
      return table;
    }
    Selection selection = new Selection(owner, year);
    for (Consumer<Selection> change : changes) {
      change.accept(selection);
    }
    // All threads get one table, since a realm knows its functions by their identity.
    tables.putIfAbsent(owner, new MemberTable(selection));
    return table(owner);
  }

  private SharedBuiltin share(Object key, SharedBuiltin made) {
    return Objects.requireNonNullElse(shared.putIfAbsent(key, made), made);
  }
}
