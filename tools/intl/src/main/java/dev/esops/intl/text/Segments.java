package dev.esops.intl.text;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.common.library.iterator.Iterators;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.LibraryObject;
import dev.esops.internal.prelude.Copier;
import dev.esops.intl.service.Fields;
import dev.esops.spi.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code segment} gives: a string and its boundaries. */
final class Segments extends LibraryObject {
  private static final Blueprint PROTOTYPE =
      Blueprint.object("Segments.prototype", Segments::methods);
  private static final Iterators ITERATORS = new Iterators("Segmenter String");

  private final JsString text;

  /** From 0 to the length. */
  private final int[] boundaries;

  /** Null unless the segments are words and what is between them. */
  private final @Nullable BitSet wordLike;

  private Segments(JsObject prototype, JsString text, int[] boundaries, @Nullable BitSet wordLike) {
    super(prototype, "Segments");
    this.text = text;
    this.boundaries = boundaries;
    this.wordLike = wordLike;
  }

  private Segments(Segments original, Copier copier) {
    super(original, copier);
    this.text = original.text;
    this.boundaries = original.boundaries;
    this.wordLike = original.wordLike;
  }

  @Override
  public Segments copy(Copier copier) {
    return new Segments(this, copier);
  }

  static JsValue create(
      BuiltinCall in, JsString text, int[] boundaries, @Nullable BitSet wordLike) {
    return in.made(
        3L * Budget.OBJECT_BYTES + (Integer.BYTES + 1L) * boundaries.length,
        new Segments(in.realm().object(PROTOTYPE), text, boundaries, wordLike));
  }

  private static List<Declaration> methods() {
    return List.of(
        method("containing", 1, 2022, in -> self(in).containing(in)),
        method(JsSymbol.ITERATOR, 0, 2022, in -> self(in).iterator(in)));
  }

  private JsValue containing(BuiltinCall in) {
    double index = in.integer(in.arg(0));
    if (index < 0 || index >= text.length()) {
      return JsValue.UNDEFINED;
    }
    int found = Arrays.binarySearch(boundaries, (int) index);
    return segment(in, found >= 0 ? found : -found - 2);
  }

  private JsValue iterator(BuiltinCall in) {
    int[] next = {0};
    return ITERATORS.create(
        in, step -> next[0] < boundaries.length - 1 ? segment(step, next[0]++) : null);
  }

  /** CreateSegmentDataObject. */
  private JsValue segment(BuiltinCall in, int number) {
    return new Fields(in)
        .put("segment", in.part(text.value(), boundaries[number], boundaries[number + 1]))
        .put("index", boundaries[number])
        .put("input", text)
        .put("isWordLike", wordLike == null ? null : wordLike.get(number))
        .object();
  }

  @Override
  protected List<JsValue> heldValues() {
    return List.of(text);
  }

  private static Segments self(BuiltinCall in) {
    if (in.self() instanceof Segments segments) {
      return segments;
    }
    throw in.wrongReceiver("Segments");
  }
}
