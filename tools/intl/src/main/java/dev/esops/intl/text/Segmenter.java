package dev.esops.intl.text;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.intl.locale.LanguageTag;
import dev.esops.intl.locale.Options;
import dev.esops.intl.locale.ResolvedLocale;
import dev.esops.intl.service.Fields;
import dev.esops.intl.service.Formatter;
import dev.esops.intl.service.Service;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** {@code Intl.Segmenter}. */
public final class Segmenter implements Formatter {
  public static final Service<Segmenter> SERVICE =
      new Service<>(
          "Segmenter",
          Service.Call.NEW_REQUIRED,
          Segmenter.class,
          Choices::read,
          Segmenter::methods);

  private static final int WORK_OF_BUILDING = 1_000;
  private static final int WORK_PER_TEXT = 100;
  private static final int WORK_PER_CHARACTER = 2;

  /** Words of Thai, Chinese and the like are looked up in a dictionary. */
  private static final int WORK_PER_CHARACTER_OF_WORDS = 12;

  private static final int WORKING_BYTES_PER_CHARACTER = 40;

  private final Choices choices;
  private final BreakIterator model;

  private record Choices(ResolvedLocale locale, String granularity) implements Recipe<Segmenter> {
    static Choices read(BuiltinCall in, List<LanguageTag> requested, JsValue given) {
      Options options = Options.of(in, given);
      return new Choices(
          ResolvedLocale.read(in, requested, options),
          options.choice("granularity", "grapheme", "word", "sentence"));
    }

    @Override
    public Segmenter build(BuiltinCall in) {
      in.budget().spend(WORK_OF_BUILDING);
      return new Segmenter(this);
    }
  }

  private Segmenter(Choices choices) {
    ULocale locale = choices.locale.icu();
    this.choices = choices;
    this.model =
        switch (choices.granularity) {
          case "word" -> BreakIterator.getWordInstance(locale);
          case "sentence" -> BreakIterator.getSentenceInstance(locale);
          default -> BreakIterator.getCharacterInstance(locale);
        };
  }

  private static List<Declaration> methods() {
    return List.of(SERVICE.method("segment", 1, 2022, Segmenter::segment));
  }

  /** Finds every boundary at once, since what ICU reads to find just one has no bound. */
  private JsValue segment(BuiltinCall in) {
    JsString text = in.toJsString(in.arg(0));
    boolean words = choices.granularity.equals("word");
    in.budget()
        .spend(
            WORK_PER_TEXT
                + (long) text.length()
                    * (words ? WORK_PER_CHARACTER_OF_WORDS : WORK_PER_CHARACTER));
    in.budget().checkRoom((long) WORKING_BYTES_PER_CHARACTER * text.length());

    BreakIterator breaks = model.clone();
    breaks.setText(text.value());
    IntStream.Builder boundaries = IntStream.builder().add(0);
    BitSet wordLike = new BitSet();
    for (int count = 0; breaks.next() != BreakIterator.DONE; count++) {
      boundaries.add(breaks.current());
      wordLike.set(count, breaks.getRuleStatus() >= BreakIterator.WORD_NONE_LIMIT);
    }
    return Segments.create(in, text, boundaries.build().toArray(), words ? wordLike : null);
  }

  @Override
  public void describe(Fields options) {
    options.put("locale", choices.locale.tag()).put("granularity", choices.granularity);
  }
}
