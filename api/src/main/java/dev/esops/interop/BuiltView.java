package dev.esops.interop;

import dev.esops.PropertyKey;
import dev.esops.spi.Intrinsic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object that an adapter built, with the identity of what was adapted. */
final class BuiltView extends JavaView {
  private final BuiltObject built;

  BuiltView(Reading reading, BuiltObject built) {
    super(reading, Intrinsic.OBJECT_PROTOTYPE);
    this.built = built;
  }

  @Override
  Intrinsic usualPrototype() {
    return Intrinsic.OBJECT_PROTOTYPE;
  }

  @Override
  @Nullable Object member(PropertyKey key) {
    return built.member(key);
  }

  @Override
  List<PropertyKey> memberKeys() {
    return built.ownKeys();
  }

  @Override
  public boolean isHtmlDda() {
    return built.isHtmlDda();
  }
}
