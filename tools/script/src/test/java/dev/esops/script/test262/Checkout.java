package dev.esops.script.test262;

import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.esops.Edition;
import dev.esops.ModuleResolver;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** test262 as it was in one edition's time, with our lists about its files. */
final class Checkout {
  /** For each edition, oldest first, a folder that is in its checkout and in no older one. */
  private static final List<Map.Entry<String, String>> NEW_FOLDERS =
      List.of(
          Map.entry("es5", "suite"),
          Map.entry("es2015", "built-ins"),
          Map.entry("es2016", "built-ins/Array/prototype/copyWithin"),
          Map.entry("es2017", "built-ins/Atomics"),
          Map.entry("es2018", "built-ins/AsyncGeneratorFunction"),
          Map.entry("es2019", "built-ins/Object/fromEntries"),
          Map.entry("es2020", "built-ins/FinalizationRegistry"),
          Map.entry("es2021", "built-ins/Array/prototype/at"),
          Map.entry("es2022", "built-ins/Object/hasOwn"),
          Map.entry("es2023", "built-ins/Array/prototype/with"),
          Map.entry("es2024", "built-ins/Iterator"),
          Map.entry("es2025", "built-ins/Math/f16round"),
          Map.entry("es2026", "built-ins/Map/prototype/getOrInsert"));

  /** A part of test262: the files that are in it, and how its list of exceptions is named. */
  enum Suite {
    LANGUAGE("suite/(ch|annexB)|language/|built-ins/|annexB/", "-exceptions"),
    INTL("intl402/", "-intl402-exceptions");

    private final String folders;
    private final String listSuffix;

    Suite(String folders, String listSuffix) {
      this.folders = folders;
      this.listSuffix = listSuffix;
    }
  }

  /** The edition's. */
  final String id;

  private final Path root;
  private final Suite suite;
  private final Set<String> beyondTheText;

  private Checkout(String id, Path root, Suite suite) {
    this.suite = suite;
    this.id = id;
    this.root = root;
    this.beyondTheText = featuresAfter(Edition.of(id).year());
  }

  /** The one that {@code -Dtest262} names, or those in the folder that it names. */
  static List<Checkout> given() {
    return in(System.getProperty("test262"), Suite.LANGUAGE);
  }

  /** The checkout at this path, or those in the folder there. */
  static List<Checkout> in(String path, Suite suite) {
    Path given = Path.of(System.getProperty("maven.multiModuleProjectDirectory", "")).resolve(path);
    List<Checkout> found = new ArrayList<>();
    for (String id : NEW_FOLDERS.stream().map(Map.Entry::getKey).toList()) {
      Path root = Files.isDirectory(given.resolve(id)) ? given.resolve(id) : given;
      if (id.equals(editionOf(root))) {
        found.add(new Checkout(id, root, suite));
      }
    }
    assertFalse(
        found.isEmpty(), given + " is not test262 at one of the commits in docs/conformance.md");
    return found;
  }

  /** Every test of the suite, or those that {@code -Dtest262.only} picks. */
  List<String> paths() {
    Pattern tests = Pattern.compile("test/(" + suite.folders + ").*(?<!_FIXTURE)\\.js");
    try (Stream<Path> files = Files.walk(root.resolve("test"))) {
      return files
          .map(file -> root.relativize(file).toString().replace('\\', '/'))
          .filter(tests.asMatchPredicate())
          .filter(Pattern.compile(System.getProperty("test262.only", "")).asPredicate())
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  ModuleResolver modules() {
    return ModuleResolver.inFolder(root);
  }

  boolean has(String path) {
    return Files.isRegularFile(root.resolve(path));
  }

  String read(String path) {
    try {
      return new String(Files.readAllBytes(root.resolve(path)), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String harness(String name) {
    return read((has("harness/sta.js") ? "harness/" : "test/harness/") + name);
  }

  /** A feature that the file needs and the edition's text lacks, if there is one. */
  Optional<String> lackedBy(String path, Test262File file) {
    return Stream.concat(
            file.needs().stream().filter(beyondTheText::contains),
            beyondTheText.stream()
                .filter(part -> part.startsWith("~") && path.contains(part.substring(1))))
        .findFirst();
  }

  /** The files known to contradict the edition's text. */
  Set<String> exceptions() {
    return exceptionsWith("");
  }

  /** Those of them that parse but ask not to, or the reverse. */
  Set<String> syntaxExceptions() {
    return exceptionsWith(" [syntax] ");
  }

  private Set<String> exceptionsWith(String mark) {
    return listed(id + suite.listSuffix).stream()
        .filter(line -> line.contains(mark))
        .map(line -> line.split(" ", 2)[0])
        .collect(Collectors.toSet());
  }

  /** Tells the checkouts apart by a folder that is new in each; empty for anything else. */
  private static String editionOf(Path checkout) {
    return NEW_FOLDERS.stream()
        .filter(entry -> Files.isDirectory(checkout.resolve("test").resolve(entry.getValue())))
        .map(Map.Entry::getKey)
        .reduce("", (older, newer) -> newer);
  }

  private static Set<String> featuresAfter(int year) {
    return listed("features").stream()
        .map(line -> List.of(line.split(" ", -1)))
        .filter(words -> words.get(0).equals("none") || Integer.parseInt(words.get(0)) > year)
        .flatMap(words -> words.stream().skip(1))
        .collect(Collectors.toSet());
  }

  /** The lines of one of our lists, without comments. */
  static List<String> listed(String name) {
    try (InputStream in = Checkout.class.getResourceAsStream("/test262/" + name + ".txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
