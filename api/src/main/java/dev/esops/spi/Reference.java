package dev.esops.spi;

import dev.esops.JsNumber;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.PropertyKey;
import dev.esops.trace.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What evaluating an expression gives before GetValue: a variable, a property, a name that nothing
 * declares, or just a value.
 */
public final class Reference {
  private final @Nullable JsValue base;
  private final @Nullable Environment environment;
  private @Nullable JsValue name;
  private final boolean strict;
  private @Nullable JsValue thisValue;
  private @Nullable Span place;

  /** What GetValue has given already, if it must not be applied again; usually null. */
  @Nullable JsValue read;

  private Reference(
      @Nullable JsValue base,
      @Nullable Environment environment,
      @Nullable JsValue name,
      boolean strict) {
    this.base = base;
    this.environment = environment;
    this.name = name;
    this.strict = strict;
  }

  /** A plain value: what the standard calls not a Reference. */
  public static Reference value(JsValue value) {
    return new Reference(value, null, null, false);
  }

  /** A property. Where an edition converts the name late, it may be any value. */
  public static Reference property(JsValue base, JsValue name, boolean strict) {
    return new Reference(base, null, name, strict);
  }

  /**
   * A property reached through {@code super}, whose getter or method receives {@code thisValue}.
   */
  public static Reference superProperty(
      JsValue base, JsValue name, JsValue thisValue, boolean strict) {
    Reference reference = property(base, name, strict);
    reference.thisValue = thisValue;
    return reference;
  }

  /** A variable of {@code environment}. */
  public static Reference variable(Environment environment, JsString name, boolean strict) {
    return new Reference(null, environment, name, strict);
  }

  /** A name that no scope declares. */
  public static Reference unresolvable(JsString name, boolean strict) {
    return new Reference(null, null, name, strict);
  }

  /** Whether this is a plain value, which {@link #base} gives. */
  public boolean isValue() {
    return name == null;
  }

  /** Whether this is a property of {@link #base}. */
  public boolean isProperty() {
    return base != null && name != null;
  }

  /** Whether this is a variable of {@link #environment}. */
  public boolean isVariable() {
    return environment != null;
  }

  /** Whether this is a name that no scope declares. */
  public boolean isUnresolvable() {
    return base == null && environment == null;
  }

  /** Whether this is a property reached through {@code super}. */
  public boolean isSuper() {
    return thisValue != null;
  }

  /** GetThisValue: what the getter, setter or method of a property receives. */
  public JsValue thisValue() {
    return thisValue != null ? thisValue : base();
  }

  /** Whether this is a property whose {@link #name} is a {@link PrivateName}. */
  public boolean isPrivate() {
    return name instanceof PrivateName;
  }

  /** Whether strict code made this. */
  public boolean isStrict() {
    return strict;
  }

  /** The owner of a property, or the plain value. */
  public JsValue base() {
    return Objects.requireNonNull(base, "a variable has no base value");
  }

  /** The scope of a variable. */
  public Environment environment() {
    return Objects.requireNonNull(environment, "only a variable has an environment");
  }

  /** The name, which may not have been converted to a key yet. */
  public JsValue name() {
    return Objects.requireNonNull(name, "a plain value has no name");
  }

  /** The name, once it is a string or symbol. */
  public PropertyKey key() {
    return (PropertyKey) name();
  }

  /** The name of a variable or unresolvable reference. */
  public JsString identifier() {
    return (JsString) name();
  }

  /** Replaces the name by the key it converted to, so that it is converted only once. */
  public void resolveName(PropertyKey key) {
    name = key.asValue();
  }

  Reference writtenAt(Span where) {
    place = place != null ? place : where;
    return this;
  }

  Reference readAs(JsValue value) {
    Reference copy = new Reference(base, environment, name, strict);
    copy.thisValue = thisValue;
    copy.place = place;
    copy.read = value;
    return copy;
  }

  /** Where this was written, if that is known. */
  public @Nullable Span place() {
    return place;
  }

  @Override
  public String toString() {
    if (name == null) {
      return Printing.brief(base());
    }
    if (base != null) {
      // An index may have stayed a number, which must not show.
      JsValue shown =
          name instanceof JsNumber index && index.value() == (long) index.value()
              ? JsValue.of(Long.toString((long) index.value()))
              : name;
      return "property " + Printing.brief(shown) + " of " + Printing.brief(base);
    }
    return (environment != null ? "the variable " : "the undeclared name ") + identifier().value();
  }
}
