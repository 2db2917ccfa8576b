package dev.esops.common.realm;

import dev.esops.JsValue;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.Library;
import dev.esops.common.LibraryRule;
import dev.esops.common.NumericGrammar;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
  private final Library.@Nullable HasInstance hasInstance;
  private final List<Consumer<Selection>> changes;
  private final Map<Blueprint, MemberTable> tables = new ConcurrentHashMap<>();

  public Catalogue(
      Intrinsics intrinsics,
      int year,
      NumericGrammar grammar,
      Set<LibraryRule> rules,
      Library.@Nullable HasInstance hasInstance) {
    this.intrinsics = intrinsics;
    this.year = year;
    this.grammar = grammar;
    this.rules = new boolean[LibraryRule.values().length];
    for (LibraryRule rule : rules) {
      this.rules[rule.ordinal()] = true;
    }
    this.hasInstance = hasInstance;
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
    this.hasInstance = base.hasInstance;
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

  public List<Declaration> members(Blueprint owner) {
    return table(owner).members;
  }

  public boolean has(LibraryRule rule) {
    return rules[rule.ordinal()];
  }

  public NumericGrammar grammar() {
    return grammar;
  }

  public Library.@Nullable HasInstance hasInstance() {
    return hasInstance;
  }

  /** The member as this library has it, or null. */
  public @Nullable Declaration member(Blueprint owner, PropertyKey key) {
    return table(owner).member(key);
  }

  /** The same, by the title of its owner. */
  public @Nullable Declaration member(String ownerTitle, PropertyKey key) {
    Blueprint owner = titled(ownerTitle);
    return owner == null ? null : member(owner, key);
  }

  /** The built-in object with a title such as {@code Math} or {@code Map.prototype}, or null. */
  public @Nullable Blueprint titled(String title) {
    if (title.equals(Blueprint.GLOBAL)) {
      return intrinsics.global();
    }
    int dot = title.lastIndexOf('.');
    if (member(
            dot < 0 ? Blueprint.GLOBAL : title.substring(0, dot),
            JsValue.of(title.substring(dot + 1)))
        instanceof Declaration.Link link) {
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

  /** A plain own method, by any of its names; null for {@code eval} and for anything else. */
  public @Nullable Builtin method(String ownerTitle, PropertyKey key) {
    return member(ownerTitle, key) instanceof Declaration.Method method
            && !compiles(ownerTitle, key)
        ? method.function()
        : null;
  }

  /** The value of an own member that is a primitive, such as {@code Math.PI}; else null. */
  public @Nullable JsValue constant(String ownerTitle, PropertyKey key) {
    Declaration member = member(ownerTitle, key);
    PropertyDescriptor property =
        member instanceof Declaration.Computed computed
            ? computed.maker().apply(new StandardRealm(this, false))
            : member instanceof Declaration.Value value ? value.property() : null;
    return property != null && property.hasValue() && !property.value().isObject()
        ? property.value()
        : null;
  }

  /** What calling a global without {@code new} runs; null for {@code eval} and {@code Function}. */
  public @Nullable Builtin callable(PropertyKey globalName) {
    return member(Blueprint.GLOBAL, globalName) instanceof Declaration.Link link
            && !compiles(Blueprint.GLOBAL, globalName)
        ? table(link.target().get()).call
        : method(Blueprint.GLOBAL, globalName);
  }

  /** What {@code new} does with a global that is {@link #callable}, on its own behalf; or null. */
  public Builtin.@Nullable Code constructing(PropertyKey globalName) {
    Builtin.Code construct =
        member(Blueprint.GLOBAL, globalName) instanceof Declaration.Link link
            ? link.target().get().construct
            : null;
    return construct == null ? null : in -> NativeFunction.paidFor(construct, in);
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

  /** The two globals that turn text into code, which an evaluator must see being called. */
  private static boolean compiles(String ownerTitle, PropertyKey key) {
    return ownerTitle.equals(Blueprint.GLOBAL)
        && (key.equals(StandardRealm.EVAL) || key.equals(JsValue.of("Function")));
  }
}
