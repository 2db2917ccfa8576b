package dev.esops.interop;

import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.spi.Intrinsic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A read-only object that an adapter built, with the identity of what was adapted. */
public final class BuiltView extends JavaView {
  private final BuiltObject built;
  private final JavaValues values;

  BuiltView(Object origin, BuiltObject built, JavaValues values) {
    super(origin, Intrinsic.OBJECT_PROTOTYPE);
    this.built = built;
    this.values = values;
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(PropertyKey key) {
    return built.getOwnProperty(key, values);
  }

  @Override
  public List<PropertyKey> ownKeys() {
    return built.ownKeys();
  }

  @Override
  public boolean isHtmlDda() {
    return built.isHtmlDda();
  }
}
