package dev.esops.interop;

import dev.esops.JsValue;
import dev.esops.PropertyKey;
import dev.esops.spi.Intrinsic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object that an adapter built, with the identity of what was adapted. */
public final class BuiltView extends JavaView {
  private final BuiltObject built;
  private final JavaValues values;

  BuiltView(Object origin, BuiltObject built, JavaValues values) {
    super(origin, Intrinsic.OBJECT_PROTOTYPE);
    this.built = built;
    this.values = values;
  }

  @Override
  @Nullable Object member(PropertyKey key) {
    return built.member(key);
  }

  @Override
  JsValue convert(@Nullable Object member) {
    return values.convert(member);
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
