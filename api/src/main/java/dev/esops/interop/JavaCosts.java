package dev.esops.interop;

import dev.esops.Operations;
import dev.esops.internal.Internals;
import dev.esops.spi.Budget;
import java.lang.reflect.Executable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Charges for one method of the JDK's strings, collections and large numbers, where a script
 * chooses how much they do. What the host's own methods do is its own affair.
 */
final class JavaCosts {
  private static final List<Class<?>> SIZED =
      List.of(Number.class, CharSequence.class, Collection.class, Map.class);

  /** Methods whose whole-number argument is a size. */
  private static final Set<String> ADDING =
      Set.of(
          "setScale",
          "divide",
          "movePointLeft",
          "movePointRight",
          "scaleByPowerOfTen",
          "shiftLeft",
          "shiftRight",
          "setBit",
          "clearBit",
          "flipBit",
          "ensureCapacity",
          "setLength",
          "setSize");

  private static final Set<String> MULTIPLYING = Set.of("pow", "repeat", "indent");

  /** Methods that do not go through their whole collection or text. */
  private static final Set<String> QUICK =
      Set.of(
          "size",
          "length",
          "isEmpty",
          "get",
          "getOrDefault",
          "containsKey",
          "add",
          "append",
          "put",
          "putIfAbsent",
          "set",
          "charAt",
          "iterator",
          "keySet",
          "entrySet",
          "values",
          "peek",
          "poll",
          "offer",
          "push",
          "pop");

  /** Methods that change a collection but not its size. */
  private static final Set<String> REORDERING = Set.of("set", "sort", "replaceAll");

  private static final Set<String> MATCHING = Set.of("matches", "replaceFirst", "replaceAll");
  private static final int BITS_PER_DIGIT = 4;

  /** Arithmetic takes quadratic time. This many digits by as many make one unit of work. */
  private static final int DIGITS_PER_WORK = 64;

  /** Text that pays for each character that a pattern looks at. */
  private record Metered(String text, Budget budget) implements CharSequence {
    @Override
    public int length() {
      return text.length();
    }

    @Override
    public char charAt(int index) {
      budget.spend(1);
      return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  private final Executable method;
  private final String name;
  private final boolean mayHaveSize;
  private final boolean isText;
  private final boolean adds;
  private final boolean multiplies;
  private final boolean isQuick;

  /** For a method that is called on objects of class {@code owner}. */
  JavaCosts(Executable method, Class<?> owner) {
    this.method = method;
    this.name = method.getName();
    boolean isHashed = Set.class.isAssignableFrom(owner) || Map.class.isAssignableFrom(owner);
    this.mayHaveSize = SIZED.stream().anyMatch(type -> type.isAssignableFrom(owner));
    this.isText = CharSequence.class.isAssignableFrom(owner);
    this.adds = ADDING.contains(name);
    this.multiplies = MULTIPLYING.contains(name);
    this.isQuick =
        QUICK.contains(name) || (isHashed && (name.equals("contains") || name.equals("remove")));
  }

  @Nullable Object invoke(Operations ops, @Nullable Object target, @Nullable Object[] arguments) {
    long size = mayHaveSize ? sizeOf(target) : -1;
    if (target == null || size < 0) {
      return JavaMethod.invoke(method, target, arguments);
    }
    Budget budget = ops.budget();
    if (target instanceof String text && MATCHING.contains(name)) {
      return match(budget, text, name, arguments);
    }
    long most = mostOf(size, arguments);
    if (target instanceof Number) {
      budget.allocateBigInt(most * BITS_PER_DIGIT);
      budget.spend((most / DIGITS_PER_WORK) * (most / DIGITS_PER_WORK));
      return JavaMethod.invoke(method, target, arguments);
    }
    long bytesEach = isText ? Character.BYTES : Budget.OBJECT_BYTES;
    budget.checkRoom((most - size) * bytesEach);
    long steps = isQuick ? most - size : most * searches(arguments);
    budget.spend(steps / (isText ? Budget.CHARACTERS_PER_WORK : Charges.SLOTS_PER_WORK));
    Object result = JavaMethod.invoke(method, target, arguments);
    long after = sizeOf(target);
    if (!isText
        && (after != size || REORDERING.contains(name))
        && target instanceof Collection<?> changed) {
      Internals.ACCESS.javaCalls(ops).noteWrite(changed);
    }
    long grown = adds ? most : after;
    budget.allocate(Math.max(grown - size, 0) * bytesEach, target);
    return result;
  }

  /** The size that a result or the target could have. */
  private long mostOf(long size, @Nullable Object[] arguments) {
    long most = size;
    for (Object argument : arguments) {
      long count = argument instanceof Integer whole ? Math.abs((long) whole) : 0;
      most += Math.max(sizeOf(argument), 0) + (adds ? count : 0);
      most += multiplies ? size * count : 0;
    }
    return Math.min(most, Integer.MAX_VALUE);
  }

  /** How often the target may be gone through, as by {@code containsAll}. */
  private long searches(@Nullable Object[] arguments) {
    boolean isSearch =
        isText
            ? name.equals("contains") || name.endsWith("ndexOf")
            : name.endsWith("All") && !name.equals("addAll") && !name.equals("putAll");
    return isSearch && arguments.length > 0 ? Math.max(sizeOf(arguments[0]), 1) : 1;
  }

  /** In characters, elements or digits; -1 for any other kind of value. */
  private static long sizeOf(@Nullable Object value) {
    if (value instanceof BigDecimal decimal) {
      return decimal.precision() + Math.abs((long) decimal.scale());
    }
    if (value instanceof BigInteger integer) {
      return integer.bitLength() / BITS_PER_DIGIT + 1L;
    }
    // Classes come first, as finding that an object lacks an interface takes far longer.
    if (value instanceof Number) {
      return -1;
    }
    if (value instanceof AbstractCollection<?> collection) {
      return collection.size();
    }
    if (value instanceof AbstractMap<?, ?> map) {
      return map.size();
    }
    if (value instanceof CharSequence text) {
      return text.length();
    }
    if (value instanceof Collection<?> collection) {
      return collection.size();
    }
    return value instanceof Map<?, ?> map ? map.size() : -1;
  }

  private static Object match(
      Budget budget, String text, String name, @Nullable Object[] arguments) {
    String pattern = (String) Objects.requireNonNull(arguments[0], "The pattern is null");
    budget.spend(pattern.length());
    Matcher matcher = Pattern.compile(pattern).matcher(new Metered(text, budget));
    if (name.equals("matches")) {
      return matcher.matches();
    }
    String replacement = (String) Objects.requireNonNull(arguments[1], "The replacement is null");
    // Each $ may stand for the whole text.
    long most =
        replacement.length() + replacement.chars().filter(c -> c == '$').count() * text.length();
    StringBuilder result = new StringBuilder();
    for (boolean more = true; more && matcher.find(); more = name.equals("replaceAll")) {
      budget.checkRoom(Character.BYTES * (result.length() + most));
      budget.spend(1 + replacement.length());
      matcher.appendReplacement(result, replacement);
    }
    return matcher.appendTail(result).toString();
  }
}
