package dev.esops.common.library.regexp;

import dev.esops.JsNumber;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.UnsupportedException;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.LibraryObject;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.KeyOrder;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** A regular expression. The properties that it is born with are fields, and in no table. */
public final class RegExpObject extends LibraryObject {
  static final JsString LAST_INDEX = JsValue.of("lastIndex");
  static final JsValue ZERO = JsValue.of(0);

  private static final int BYTES = 64;
  private static final int LONGEST_SHOWN = 500;
  private static final List<PropertyKey> OLDER_KEYS =
      List.of(
          JsValue.of("source"),
          JsValue.of("global"),
          JsValue.of("ignoreCase"),
          JsValue.of("multiline"),
          LAST_INDEX);

  private final StandardRealm realm;
  private CompiledPattern pattern;
  private JsValue lastIndex = ZERO;
  private boolean lastIndexWritable = true;

  /** Whether it has its realm's RegExp.prototype, and no property of its own but the first. */
  private boolean plain;

  RegExpObject(StandardRealm realm, JsObject prototype, CompiledPattern pattern, boolean plain) {
    super(prototype, "RegExp");
    this.realm = realm;
    this.pattern = pattern;
    this.plain = plain;
  }

  private RegExpObject(RegExpObject original, Copier copier) {
    super(original, copier);
    this.realm = copier.of(original.realm);
    this.pattern = original.pattern;
    this.lastIndexWritable = original.lastIndexWritable;
    this.plain = original.plain;
    copier.later(() -> lastIndex = copier.of(original.lastIndex));
  }

  @Override
  public RegExpObject copy(Copier copier) {
    return new RegExpObject(this, copier);
  }

  /** A new object in the realm of {@code ops}, charged to its budget. */
  public static RegExpObject create(Operations ops, CompiledPattern pattern) {
    StandardRealm realm = realmOf(ops);
    RegExpObject made =
        new RegExpObject(realm, realm.object(RegExpMethods.PROTOTYPE), pattern, /* plain= */ true);
    ops.budget().allocate(BYTES, made);
    return made;
  }

  /** The one object that a literal stands for in the realm of {@code ops}. */
  public static RegExpObject shared(Operations ops, Object literal, CompiledPattern pattern) {
    Map<Object, RegExpObject> objects = realmOf(ops).kept(Shared.class, Shared::new).objects;
    RegExpObject object = objects.get(literal);
    if (object == null) {
      object = create(ops, pattern);
      objects.put(literal, object);
    }
    return object;
  }

  /** Weak, as the code that {@code eval} compiles is soon dropped. */
  private static final class Shared implements Copyable {
    final Map<Object, RegExpObject> objects = new WeakHashMap<>();

    @Override
    public Shared copy(Copier copier) {
      Shared copy = new Shared();
      copier.putAll(objects, copy.objects);
      return copy;
    }
  }

  private static StandardRealm realmOf(Operations ops) {
    if (ops.realm() instanceof StandardRealm realm) {
      return realm;
    }
    throw new UnsupportedException("Regular expressions need the built-ins of a Library");
  }

  /** IsRegExp: whether the value claims to be one, or is one and does not deny it. */
  public static boolean isRegExp(BuiltinCall in, JsValue value) {
    if (usual(in, value) != null) {
      return true;
    }
    return in.hasSymbols() ? Perform.isRegExp(in.ops(), value) : value instanceof RegExpObject;
  }

  /**
   * The value, if it is a regular expression on which the steps could meet no script's code and no
   * refusal, so that they may be passed over; else null.
   */
  public static @Nullable RegExpObject usual(BuiltinCall in, JsValue value) {
    return value instanceof RegExpObject regExp
            && regExp.plain
            && regExp.lastIndexWritable
            && regExp.lastIndex instanceof JsNumber
            && regExp.realm == in.realm()
            && regExp.realm.isPristine()
            && !in.catalogue().isChanged()
            && in.takesShortcuts()
        ? regExp
        : null;
  }

  public boolean isGlobal() {
    return pattern.isGlobal();
  }

  CompiledPattern pattern() {
    return pattern;
  }

  void setPattern(CompiledPattern other) {
    pattern = other;
  }

  JsValue lastIndex() {
    return lastIndex;
  }

  void setLastIndex(BuiltinCall in, JsValue index) {
    if (!lastIndexWritable) {
      throw in.typeError("Cannot assign property \"lastIndex\" of " + Printing.brief(this));
    }
    lastIndex = index;
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(PropertyKey key) {
    PropertyDescriptor field = field(key);
    return field != null ? field : super.getOwnProperty(key);
  }

  @Override
  public boolean defineOwnProperty(Operations ops, PropertyKey key, PropertyDescriptor change) {
    PropertyDescriptor field = field(key);
    if (field == null) {
      plain = false;
      return super.defineOwnProperty(ops, key, change);
    }
    if (!field.permits(ops, change)) {
      return false;
    }
    if (LAST_INDEX.equals(key)) {
      lastIndex = change.hasValue() ? change.value() : lastIndex;
      lastIndexWritable &= !change.hasWritable() || change.isWritable();
    }
    return true;
  }

  @Override
  public List<PropertyKey> ownKeys() {
    List<PropertyKey> keys =
        new ArrayList<>(hasOlderProperties() ? OLDER_KEYS : List.of(LAST_INDEX));
    keys.addAll(super.ownKeys());
    KeyOrder.sort(keys);
    return keys;
  }

  @Override
  public boolean setPrototypeOf(Operations ops, @Nullable JsObject parent) {
    plain = false;
    return super.setPrototypeOf(ops, parent);
  }

  @Override
  protected String displayName() {
    String title = super.displayName();
    if (title != null) {
      return title;
    }
    String source = pattern.source().value();
    String shown =
        source.length() > LONGEST_SHOWN ? source.substring(0, LONGEST_SHOWN) + "…" : source;
    return "/" + Printing.visible(shown) + "/" + pattern.flags();
  }

  @Override
  protected List<JsValue> heldValues() {
    return List.of(pattern.source(), JsValue.of(pattern.flags()));
  }

  private boolean hasOlderProperties() {
    return realm.has(LibraryRule.REGEXP_DATA_PROPERTIES);
  }

  private @Nullable PropertyDescriptor field(PropertyKey key) {
    if (LAST_INDEX.equals(key)) {
      return PropertyDescriptor.constant(lastIndex).withWritable(lastIndexWritable);
    }
    if (!hasOlderProperties() || !(key instanceof JsString name)) {
      return null;
    }
    return switch (name.value()) {
      case "source" -> PropertyDescriptor.constant(pattern.source());
      case "global" -> flag('g');
      case "ignoreCase" -> flag('i');
      case "multiline" -> flag('m');
      default -> null;
    };
  }

  private PropertyDescriptor flag(char letter) {
    return PropertyDescriptor.constant(JsValue.of(pattern.regex().hasFlag(letter)));
  }
}
