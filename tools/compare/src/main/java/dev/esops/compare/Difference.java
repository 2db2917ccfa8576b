package dev.esops.compare;

import dev.esops.Edition;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.Operation;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import dev.esops.common.NumericGrammar;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.Declaration;
import dev.esops.compare.Parting.Cause;
import dev.esops.spi.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One thing that two editions declare differently, and that a {@link Hybrid} can undo by itself.
 */
sealed interface Difference {
  /** What one of the editions has, as a noun phrase. */
  String subject();

  /** Whether it is the later edition that has it. */
  boolean added();

  Cause cause();

  /** The clauses that define it, or that would. */
  List<Parting.Citation> citations(Edition earlier, Edition later);

  /** Whether it is a member, such as Symbol.iterator, that the algorithms themselves look for. */
  default boolean isHook() {
    return this instanceof InMember member && member.key() instanceof JsSymbol;
  }

  default String sentence(Edition earlier, Edition later) {
    return added() ? onlyIn(later, subject(), earlier) : onlyIn(earlier, subject(), later);
  }

  static String onlyIn(Edition having, String subject, Edition lacking) {
    return having + " has " + subject + ", which " + lacking + " lacks.";
  }

  /** The differences, with those first that name a cause most exactly, and hooks last. */
  static List<Difference> between(Edition earlier, Edition later) {
    List<Difference> all = new ArrayList<>(Libraries.differences(earlier, later));
    all.addAll(inNumerals(earlier, later));
    for (Feature feature : Feature.values()) {
      if (earlier.supports(feature) != later.supports(feature)) {
        all.add(new InFeature(feature, later.supports(feature)));
      }
    }
    all.sort(Comparator.comparing(Difference::isHook));
    return all;
  }

  /** The differences in which strings the two read as numbers. */
  static List<Difference> inNumerals(Edition earlier, Edition later) {
    return Arrays.stream(Numeral.values())
        .filter(numeral -> numeral.isReadBy(earlier) != numeral.isReadBy(later))
        .<Difference>map(numeral -> new InNumerals(numeral, numeral.isReadBy(later)))
        .toList();
  }

  record InFeature(Feature feature, boolean added) implements Difference {
    @Override
    public String subject() {
      return feature.description();
    }

    @Override
    public Cause cause() {
      return Cause.LANGUAGE_RULE;
    }

    @Override
    public List<Parting.Citation> citations(Edition earlier, Edition later) {
      return Citations.of(feature, earlier, later);
    }
  }

  record InRule(LibraryRule rule, boolean added) implements Difference {
    @Override
    public String subject() {
      return RuleWords.of(rule);
    }

    @Override
    public Cause cause() {
      return Cause.LIBRARY_RULE;
    }

    @Override
    public List<Parting.Citation> citations(Edition earlier, Edition later) {
      return Citations.of(rule, earlier, later);
    }
  }

  /** A built-in that one edition lacks, or that the two give different lengths. */
  record InMember(
      Blueprint owner, PropertyKey key, @Nullable Declaration before, @Nullable Declaration after)
      implements Difference {
    @Override
    public String subject() {
      String prefix = owner.title().equals(Blueprint.GLOBAL) ? "" : owner.title();
      return key instanceof JsString name
          ? prefix + (prefix.isEmpty() ? "" : ".") + name.value()
          : prefix + "[" + ((JsSymbol) key).description().orElse("") + "]";
    }

    @Override
    public boolean added() {
      return before == null;
    }

    @Override
    public Cause cause() {
      return Cause.BUILT_IN;
    }

    @Override
    public List<Parting.Citation> citations(Edition earlier, Edition later) {
      List<Edition> having =
          isInBoth() ? List.of(earlier, later) : List.of(added() ? later : earlier);
      return Citations.of(List.of(subject()), having);
    }

    boolean isInBoth() {
      return before != null && after != null;
    }

    @Override
    public String sentence(Edition earlier, Edition later) {
      return isInBoth()
          ? "%s has the length %s in %s, and %s in %s."
              .formatted(
                  subject(), Libraries.length(before), earlier, Libraries.length(after), later)
          : Difference.super.sentence(earlier, later);
    }
  }

  record InNumerals(Numeral numeral, boolean added) implements Difference {
    @Override
    public String subject() {
      return numeral.words;
    }

    @Override
    public Cause cause() {
      return Cause.LANGUAGE_RULE;
    }

    @Override
    public List<Parting.Citation> citations(Edition earlier, Edition later) {
      return Citations.of(numeral, earlier, later);
    }
  }

  /** A form that only some editions read in a string, with a way to write 1 in it. */
  enum Numeral {
    // In this order, undoing them one by one leads back through the grammars that have existed.
    RADIX_PREFIX("the prefixes 0b and 0o for a number in a string", "0b1", "0[bBoO]"),
    VOWEL_SEPARATOR("U+180E, the Mongolian vowel separator, as white space", "\u180E1", "\u180E"),
    BYTE_ORDER_MARK("U+FEFF, the byte-order mark, as white space", "\uFEFF1", "\uFEFF"),
    UNICODE_SPACE("Unicode's spaces as white space", "\u00A01", "[\\p{Z}&&[^ ]]");

    private final String words;
    private final String one;
    private final String sign;

    Numeral(String words, String one, String sign) {
      this.words = words;
      this.one = one;
      this.sign = sign;
    }

    boolean isReadBy(Edition edition) {
      return edition.supports(Operation.TO_NUMBER) && edition.provider().parseNumber(one) == 1;
    }

    boolean isReadBy(NumericGrammar grammar) {
      return grammar.parse(one) == 1;
    }

    boolean occursIn(String text) {
      return Pattern.compile(sign).matcher(text).find();
    }
  }
}
