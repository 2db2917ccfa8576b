package dev.esops.intl.locale;

import dev.esops.JsObject;
import dev.esops.common.realm.LibraryObject;
import dev.esops.internal.prelude.Copier;

/** An instance of {@code Intl.Locale}. */
public final class LocaleObject extends LibraryObject {
  private static final int BYTES_OF_EMPTY_TAG = 400;
  private static final int BYTES_PER_CHARACTER = 24;

  final LanguageTag tag;
  public final String text;

  LocaleObject(JsObject prototype, LanguageTag tag) {
    super(prototype, "Intl.Locale");
    this.tag = tag;
    this.text = tag.toString();
  }

  private LocaleObject(LocaleObject original, Copier copier) {
    super(original, copier);
    this.tag = original.tag;
    this.text = original.text;
  }

  @Override
  public LocaleObject copy(Copier copier) {
    return new LocaleObject(this, copier);
  }

  /** What the parts of this tag take up. */
  static long bytesOf(String tag) {
    return BYTES_OF_EMPTY_TAG + (long) BYTES_PER_CHARACTER * tag.length();
  }
}
