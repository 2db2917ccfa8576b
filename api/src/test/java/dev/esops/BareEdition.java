package dev.esops;

import dev.esops.spi.EditionProvider;
import dev.esops.spi.Feature;
import dev.esops.spi.Intrinsic;
import dev.esops.spi.Realm;
import dev.esops.trace.Clause;
import java.util.List;
import java.util.Set;

/** An edition with no algorithm and an empty library, for testing this module by itself. */
public class BareEdition implements EditionProvider {
  static final Edition EDITION = Edition.of(new BareEdition());

  private final String id;
  private final int year;

  public BareEdition() {
    this("bare", 2000);
  }

  BareEdition(String id, int year) {
    this.id = id;
    this.year = year;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String title() {
    return "Nothing at all";
  }

  @Override
  public int year() {
    return year;
  }

  @Override
  public List<String> aliases() {
    return List.of("Year" + year);
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Feature.TYPED_ERRORS, Operation.IS_CALLABLE);
  }

  @Override
  public List<Clause> clauses() {
    return List.of();
  }

  @Override
  public boolean isCallable(Operations ops, JsValue value) {
    return value instanceof JsFunction;
  }

  @Override
  public Realm newRealm(Settings settings) {
    return new EmptyRealm();
  }

  private static final class EmptyRealm extends Realm {
    private final JsObject root = new JsObject(null);

    @Override
    public JsObject globalObject() {
      return root;
    }

    @Override
    public JsObject intrinsic(Intrinsic intrinsic) {
      return root;
    }

    @Override
    public JsObject newArray(List<? extends JsValue> elements) {
      throw new UnsupportedException("This realm has no arrays");
    }

    @Override
    public JsObject newWrapper(JsValue primitive) {
      throw new UnsupportedException("This realm has no wrappers");
    }

    @Override
    public JsObject newError(ErrorType type, String message) {
      return JsObject.builder().property("message", message).build();
    }

    @Override
    public ErrorType errorTypeOf(JsObject object) {
      return null;
    }
  }
}
