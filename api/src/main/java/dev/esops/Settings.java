package dev.esops;

import dev.esops.internal.prelude.Influence;
import dev.esops.internal.prelude.RealmSource;
import dev.esops.interop.JavaValues;
import dev.esops.spi.HostGlobals;
import dev.esops.trace.TraceListener;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What an evaluation runs under: its limits, time zone and clock, and the Java types that it may
 * read. Immutable; start from {@link #DEFAULT}.
 */
@SuppressWarnings("EnumOrdinal")
public final class Settings {
  /** The default limits, the system's clock and time zone, en-US, and no adapter or listener. */
  public static final Settings DEFAULT = new Settings(new Choices());

  /** Changed only before a {@code Settings} is made of it. */
  private static final class Choices implements Cloneable {
    long[] maximums = defaultMaximums();
    @Nullable ZoneId zone;
    Locale locale = Locale.US;
    @Nullable Clock clock;
    boolean browser;
    @Nullable HostGlobals globals;
    boolean realTimers;
    Optional<Duration> deadline = Optional.empty();
    List<Class<? extends Exception>> catchable = List.of();
    @Nullable TraceListener listener;
    JavaValues javaValues = JavaValues.PLAIN;
    @Nullable Access access;
    @Nullable Predicate<String> classFilter;
    @Nullable ModuleResolver modules;
    @Nullable Consumer<JsException> onRejection;
    @Nullable RealmSource prelude;
    @Nullable Consumer<Influence> influences;

    Choices copy() {
      try {
        return (Choices) super.clone();
      } catch (CloneNotSupportedException impossible) {
        throw new AssertionError(impossible);
      }
    }

    List<?> contents() {
      return Arrays.<@Nullable Object>asList(
          Arrays.toString(maximums),
          zone,
          locale,
          clock,
          browser,
          globals,
          realTimers,
          deadline,
          catchable,
          listener,
          javaValues.contents(),
          access,
          classFilter,
          modules,
          onRejection,
          prelude,
          influences);
    }
  }

  private final Choices chosen;

  // Every evaluation reads these.
  private final long[] maximums;
  final JavaValues javaValues;
  final @Nullable RealmSource prelude;

  private Settings(Choices chosen) {
    this.chosen = chosen;
    this.maximums = chosen.maximums;
    this.javaValues = chosen.javaValues;
    this.prelude = chosen.prelude;
  }

  /** A copy in which {@code limit} allows up to {@code maximum}, which must be positive. */
  public Settings withLimit(Limit limit, long maximum) {
    if (maximum <= 0) {
      throw new IllegalArgumentException(
          "The limit on " + limit + " must be positive, not " + maximum);
    }
    long[] changed = maximums.clone();
    changed[limit.ordinal()] = maximum;
    return with(next -> next.maximums = changed);
  }

  /** A copy whose dates use this time zone. */
  public Settings withZone(ZoneId zone) {
    Objects.requireNonNull(zone, "zone");
    return with(next -> next.zone = zone);
  }

  /**
   * A copy in which {@code Intl} and the locale methods follow this locale when a script names
   * none. Any but en-US needs {@code esops-intl}.
   *
   * @throws IllegalArgumentException if it has no well-formed language
   */
  public Settings withLocale(Locale locale) {
    if (Locale.forLanguageTag(locale.toLanguageTag()).getLanguage().isEmpty()) {
      throw new IllegalArgumentException(
          "The locale needs a language, as in Locale.forLanguageTag(\"de-CH\"), but \""
              + locale
              + "\" has none");
    }
    return with(next -> next.locale = locale);
  }

  /** A copy whose dates take the present from this clock. The clock's own zone is not used. */
  public Settings withClock(Clock clock) {
    Objects.requireNonNull(clock, "clock");
    return with(next -> next.clock = clock);
  }

  /** A copy whose realms have, or do not have, a browser's {@code document.all}. */
  public Settings withBrowser(boolean browser) {
    return with(next -> next.browser = browser);
  }

  /** A copy whose realms have these globals too, in place of any that were given before. */
  public Settings withGlobals(HostGlobals globals) {
    return with(next -> next.globals = Objects.requireNonNull(globals, "globals"));
  }

  /** The host's globals, if any were given. */
  public Optional<HostGlobals> globals() {
    return Optional.ofNullable(chosen.globals);
  }

  /**
   * A copy that hands {@code listener} the trace of each script and of {@link Operations#observe}.
   */
  public Settings withListener(TraceListener listener) {
    Objects.requireNonNull(listener, "listener");
    return with(next -> next.listener = listener);
  }

  /**
   * A copy that reads each instance of {@code type} as the value that the adapter gives for it.
   * Adapters are tried before the standard rules, starting with the one added last. The result of
   * one is offered to the others, each at most once. A primitive type stands for its wrapper.
   */
  public <T> Settings withAdapter(Class<T> type, Function<? super T, ?> adapter) {
    return withJavaValues(javaValues.withAdapter(type, adapter));
  }

  /** A copy under which any record is an object, with its components as properties. */
  public Settings withRecords() {
    return withJavaValues(javaValues.withRecords());
  }

  /**
   * A copy that lets scripts call the public instance methods of these types, including inherited
   * ones. Getters and setters also become properties. Methods that only a subtype declares stay
   * hidden. So do those of {@code Object}, except a {@code toString} that the type overrides. A
   * type that is read as a string, number or date is still that value.
   *
   * @throws IllegalArgumentException for {@code Object}, {@code Class}, a class loader or another
   *     type of reflection, and for a type whose module keeps it from esops
   */
  public Settings withAllowedTypes(Class<?>... types) {
    return withJavaValues(javaValues.withAllowed(List.of(types), /* withFields= */ false));
  }

  /**
   * As {@link #withAllowedTypes}, and scripts may also read and assign the public instance fields
   * of these types.
   */
  public Settings withAllowedFields(Class<?>... types) {
    return withJavaValues(javaValues.withAllowed(List.of(types), /* withFields= */ true));
  }

  /** A copy whose scripts may use this much of Java. Without it, they have {@link Access#DATA}. */
  public Settings withAccess(Access access) {
    Objects.requireNonNull(access, "access");
    return withJavaValues(javaValues.withMembers(access != Access.DATA))
        .with(next -> next.access = access);
  }

  /** The level of access, if one was chosen. */
  public Optional<Access> access() {
    return Optional.ofNullable(chosen.access);
  }

  /**
   * A copy under which {@link Access#ALL} lets scripts name only the classes whose binary names
   * pass {@code filter}. What the methods of those classes return is not filtered.
   */
  public Settings withClassFilter(Predicate<String> filter) {
    return with(next -> next.classFilter = Objects.requireNonNull(filter, "filter"));
  }

  /** The filter on the classes that scripts may name, if one was set. */
  public Optional<Predicate<String>> classFilter() {
    return Optional.ofNullable(chosen.classFilter);
  }

  /** A copy under which a Java integer of 2^53 or more in size is read in this form. */
  public Settings withLargeIntegers(LargeIntegers form) {
    return withJavaValues(javaValues.withLargeIntegers(Objects.requireNonNull(form, "form")));
  }

  /** The form of a Java integer of 2^53 or more in size. */
  public LargeIntegers largeIntegers() {
    return javaValues.largeIntegers();
  }

  private Settings withJavaValues(JavaValues javaValues) {
    return with(next -> next.javaValues = javaValues);
  }

  /**
   * A copy that ends each evaluation with a {@link LimitException} once it has run this long. A
   * Java function is not stopped, but the time is checked when it returns.
   */
  public Settings withDeadline(Duration deadline) {
    if (deadline.isNegative() || deadline.isZero()) {
      throw new IllegalArgumentException("The deadline must be positive, not " + deadline);
    }
    return with(next -> next.deadline = Optional.of(deadline));
  }

  /**
   * A copy in which scripts can catch an exception of {@code type} from a Java function, as an
   * Error with the same message. If no script catches it, it is the cause of the {@link
   * JsException}. Call this once for each type. A {@link LimitException} or {@link
   * UnsupportedException} can never be caught.
   */
  public Settings withCatchable(Class<? extends Exception> type) {
    List<Class<? extends Exception>> more = new ArrayList<>(chosen.catchable);
    more.add(Objects.requireNonNull(type, "type"));
    return with(next -> next.catchable = List.copyOf(more));
  }

  /** A copy whose scripts can import the modules that {@code resolver} finds. */
  public Settings withModules(ModuleResolver resolver) {
    return with(next -> next.modules = Objects.requireNonNull(resolver, "resolver"));
  }

  /** The resolver of modules, if one was set. */
  public Optional<ModuleResolver> modules() {
    return Optional.ofNullable(chosen.modules);
  }

  /**
   * A copy that gives {@code handler} each rejection that nothing has handled when an evaluation
   * ends. Without one, the evaluation fails with the first.
   */
  public Settings withRejectionHandler(Consumer<JsException> handler) {
    return with(next -> next.onRejection = Objects.requireNonNull(handler, "handler"));
  }

  /** The handler of unhandled rejections, if one was set. */
  public Optional<Consumer<JsException>> rejectionHandler() {
    return Optional.ofNullable(chosen.onRejection);
  }

  /**
   * A copy under which an evaluation does, or does not, really wait for its timers. By default
   * their clock jumps ahead, so that no script can make its host sleep.
   */
  public Settings withRealTimers(boolean real) {
    return with(next -> next.realTimers = real);
  }

  /** Whether an evaluation really waits for its timers. */
  public boolean hasRealTimers() {
    return chosen.realTimers;
  }

  /** How long an evaluation may run, if that was set. */
  public Optional<Duration> deadline() {
    return chosen.deadline;
  }

  /**
   * A copy that refuses, or does not refuse, to read a {@code BigDecimal} that has more digits than
   * a number can hold. Reading one is then an {@link IllegalArgumentException}.
   */
  public Settings withLossless(boolean lossless) {
    return withJavaValues(javaValues.withLossless(lossless));
  }

  /** Whether a decimal with more digits than a number can hold is refused. */
  public boolean isLossless() {
    return javaValues.isLossless();
  }

  /** The most that {@code limit} allows. */
  public long maximum(Limit limit) {
    return maximums[limit.ordinal()];
  }

  /** The time zone of dates. */
  public ZoneId zone() {
    note(Influence.ZONE);
    return chosen.zone != null ? chosen.zone : ZoneId.systemDefault();
  }

  /** The locale that scripts follow when they name none. It is never the JVM's default. */
  public Locale locale() {
    note(Influence.LOCALE);
    return chosen.locale;
  }

  /** The clock of dates. */
  public Clock clock() {
    note(Influence.CLOCK);
    return chosen.clock != null ? chosen.clock : Clock.systemUTC();
  }

  /** Whether realms have {@code document.all}. */
  public boolean isBrowser() {
    return chosen.browser;
  }

  /** The listener, if one was set. */
  public Optional<TraceListener> listener() {
    return Optional.ofNullable(chosen.listener);
  }

  Settings withSurroundingsOf(Settings other) {
    return with(
        next -> {
          next.zone = other.zone();
          next.locale = other.locale();
          next.clock = other.chosen.clock;
          next.browser = other.chosen.browser;
          next.globals = other.chosen.globals;
        });
  }

  Settings withPrelude(@Nullable RealmSource prelude, @Nullable Consumer<Influence> influences) {
    return with(
        next -> {
          next.prelude = prelude;
          next.influences = influences;
        });
  }

  /** Tells the prelude that is loading, if one is. */
  void note(Influence influence) {
    if (chosen.influences != null) {
      chosen.influences.accept(influence);
    }
  }

  boolean isCatchable(@Nullable Throwable thrown) {
    return !(thrown instanceof EsopsException)
        && chosen.catchable.stream().anyMatch(type -> type.isInstance(thrown));
  }

  /** Whether the two hold the same values. Adapters, clocks and listeners compare as they do. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings settings
        && chosen.contents().equals(settings.chosen.contents());
  }

  /** Agrees with {@link #equals}. */
  @Override
  public int hashCode() {
    return chosen.contents().hashCode();
  }

  private Settings with(Consumer<Choices> change) {
    Choices next = chosen.copy();
    change.accept(next);
    return new Settings(next);
  }

  private static long[] defaultMaximums() {
    long[] maximums = new long[Limit.values().length];
    for (Limit limit : Limit.values()) {
      maximums[limit.ordinal()] = limit.defaultMaximum();
    }
    return maximums;
  }
}
