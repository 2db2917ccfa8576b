package dev.esops.compare;

import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.Settings;
import dev.esops.common.NumericGrammar;
import dev.esops.common.realm.Catalogue;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.Selection;
import dev.esops.common.realm.StandardRealm;
import dev.esops.compare.Difference.Numeral;
import dev.esops.spi.EditionProvider;
import dev.esops.spi.Feature;
import dev.esops.spi.Form;
import dev.esops.spi.Realm;
import dev.esops.trace.Clause;
import dev.esops.trace.Renumbering;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An edition's algorithms, with some of its differences from an earlier edition undone. */
final class Hybrid implements EditionProvider {
  private final EditionProvider earlier;
  private final EditionProvider later;
  private final Set<Capability> capabilities;
  private final List<Numeral> earlierNumerals = new ArrayList<>();
  private final @Nullable Catalogue library;

  private Hybrid(Edition earlier, Edition later, List<Difference> undone) {
    this.earlier = earlier.provider();
    this.later = later.provider();
    this.capabilities = new HashSet<>(this.later.capabilities());
    for (Difference difference : undone) {
      if (difference instanceof Difference.InNumerals numerals) {
        earlierNumerals.add(numerals.numeral());
      } else if (difference instanceof Difference.InFeature rule
          // The type of an error is never the reason for it.
          && rule.feature() != Feature.TYPED_ERRORS) {
        if (!capabilities.remove(rule.feature())) {
          capabilities.add(rule.feature());
        }
      }
    }
    Catalogue before = Libraries.of(earlier);
    Catalogue after = Libraries.of(later);
    this.library = before == null || after == null ? null : library(before, after, undone);
  }

  /** It has the later edition's id and settings, so that work cannot tell the two apart. */
  static Edition of(Edition earlier, Edition later, List<Difference> undone) {
    return Edition.of(new Hybrid(earlier, later, undone)).with(later.settings());
  }

  @Override
  public String id() {
    return later.id();
  }

  @Override
  public String title() {
    return later.title();
  }

  @Override
  public int year() {
    return later.year();
  }

  @Override
  public Set<Capability> capabilities() {
    return capabilities;
  }

  @Override
  public List<Clause> clauses() {
    return later.clauses();
  }

  @Override
  public Renumbering renumbering() {
    return later.renumbering();
  }

  @Override
  public @Nullable Clause clauseOf(Form form) {
    return later.clauseOf(form);
  }

  @Override
  public Realm newRealm(Settings settings) {
    return library == null ? later.newRealm(settings) : new StandardRealm(library, settings);
  }

  @Override
  public double parseNumber(String text) {
    boolean undone = earlierNumerals.stream().anyMatch(numeral -> numeral.occursIn(text));
    return (undone ? earlier : later).parseNumber(text);
  }

  @Override
  public EditionProvider inherited(Capability capability) {
    return later;
  }

  private Catalogue library(Catalogue before, Catalogue after, List<Difference> undone) {
    Catalogue library = after;
    List<Difference.InMember> members = new ArrayList<>();
    for (Difference difference : undone) {
      if (difference instanceof Difference.InRule rule) {
        library = library.with(rule.rule(), !rule.added());
      } else if (difference instanceof Difference.InMember member) {
        members.add(member);
      }
    }
    return library
        .with(grammar(before.grammar(), after.grammar()))
        .changedBy(selection -> members.forEach(member -> undo(member, selection)));
  }

  /** The grammar whose white space is that of {@link #parseNumber}, for built-ins such as trim. */
  private NumericGrammar grammar(NumericGrammar before, NumericGrammar after) {
    Set<Numeral> spaces = EnumSet.complementOf(EnumSet.of(Numeral.RADIX_PREFIX));
    Predicate<Numeral> wanted =
        space -> space.isReadBy(earlierNumerals.contains(space) ? before : after);
    return Stream.concat(Stream.of(after), Stream.of(NumericGrammar.values()))
        .filter(
            each -> spaces.stream().allMatch(space -> space.isReadBy(each) == wanted.test(space)))
        .findFirst()
        .orElse(before);
  }

  private static void undo(Difference.InMember member, Selection selection) {
    if (!selection.owner().equals(member.owner())) {
      return;
    }
    Declaration before = member.before();
    if (before == null) {
      selection.remove(member.key());
    } else {
      selection.put(before);
    }
  }

  @Override
  public boolean replacesElementAccess() {
    return later.replacesElementAccess();
  }
}
