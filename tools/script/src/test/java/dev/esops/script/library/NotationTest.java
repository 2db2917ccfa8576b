package dev.esops.script.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.Settings;
import dev.esops.UnsupportedException;
import dev.esops.common.Library;
import dev.esops.common.NumericGrammar;
import dev.esops.common.StandardMembers;
import dev.esops.common.realm.StandardRealm;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables that the editions of release 0.1.0 gave to {@link Library#of} still mean the same. */
class NotationTest {
  private static final Edition NEWEST = Edition.newest();

  private static StandardRealm realm(StandardMembers standard, String own) {
    return (StandardRealm)
        Library.of(standard, own, NumericGrammar.ASCII, Set.of(), null).newRealm(Settings.DEFAULT);
  }

  private static String released(String name) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(NotationTest.class.getResourceAsStream("released-tables.txt"))) {
      for (String section : new String(in.readAllBytes(), UTF_8).split("# ", -1)) {
        if (section.startsWith(name + "\n")) {
          return section.substring(name.length() + 1);
        }
      }
      return "";
    }
  }

  private static JsObject owner(StandardRealm realm, String title) {
    return realm.object(Objects.requireNonNull(realm.catalogue().titled(title), title));
  }

  private static Map<String, PropertyDescriptor> members(JsObject owner) {
    Map<String, PropertyDescriptor> members = new TreeMap<>();
    for (PropertyKey key : owner.ownKeys()) {
      String name =
          key instanceof JsSymbol symbol
              ? symbol.description().orElseThrow().replace("Symbol.", "@@")
              : ((JsString) key).value();
      members.put(name, Objects.requireNonNull(owner.getOwnProperty(key)));
    }
    return members;
  }

  private static void assertLength(String length, JsValue function, String entry) {
    assertEquals(
        JsValue.of(Integer.parseInt(length)), ((JsObject) function).get(NEWEST, "length"), entry);
  }

  /** Checks one entry of a table, and gives the name that it declares. */
  private static String check(
      StandardRealm realm, Map<String, PropertyDescriptor> members, String entry, boolean own) {
    String[] parts = entry.split("[/=:]", -1);
    String name =
        entry.startsWith("tag:")
            ? "@@toStringTag"
            : entry.contains(":") ? parts[1] : parts[0].replaceAll("[!?]", "");
    PropertyDescriptor member = members.get(name);
    assertNotNull(member, entry);
    if (entry.contains("/")) {
      assertLength(parts[1], member.value(), entry);
    } else if (entry.contains("=")) {
      int dot = parts[1].lastIndexOf('.');
      assertSame(
          owner(realm, parts[1].substring(0, dot)).get(NEWEST, parts[1].substring(dot + 1)),
          member.value(),
          entry);
    } else if (entry.startsWith("tag:")) {
      assertEquals(JsValue.of(parts[1].replace('_', ' ')), member.value());
    } else if (entry.contains(":")) {
      assertTrue(member.getter().isObject(), entry);
      assertEquals(parts[0].equals("access"), member.setter().isObject(), entry);
    } else if (!name.equals(entry)) {
      assertEquals(entry.startsWith("!"), member.value() instanceof JsFunction, entry);
      // The standard members grow as gaps are filled; an edition's own table keeps its gaps.
      if (own) {
        assertThrows(UnsupportedException.class, ((JsObject) member.value())::ownKeys, entry);
      }
    }
    return name;
  }

  @ParameterizedTest
  @CsvSource({
    "ORIGINAL, none",
    "ORIGINAL, es1",
    "WITH_ERRORS, none",
    "WITH_JSON, none",
    "WITH_SYMBOLS, none",
    "WITH_SYMBOLS, es2025"
  })
  void aLibraryHasWhatItsTablesList(StandardMembers standard, String edition) throws IOException {
    StringBuilder table = new StringBuilder();
    for (StandardMembers part : EnumSet.range(StandardMembers.ORIGINAL, standard)) {
      table.append(released(part.name()));
    }
    StandardRealm realm = realm(standard, released(edition));
    List<String> ownLines = released(edition).lines().toList();
    Map<String, Set<String>> unlisted = new TreeMap<>();
    for (String line : table.append(released(edition)).toString().lines().toList()) {
      String[] entries = line.split(" ", -1);
      String[] title = entries[0].split("/", -1);
      JsObject owner = owner(realm, title[0]);
      if (title.length > 1) {
        assertLength(title[1], owner, line);
      }
      Map<String, PropertyDescriptor> members = members(owner);
      Set<String> names =
          unlisted.computeIfAbsent(title[0], unused -> new HashSet<>(members.keySet()));
      names.removeAll(Set.of("length", "prototype", "constructor"));
      for (int i = 1; i < entries.length; i++) {
        names.remove(check(realm, members, entries[i], ownLines.contains(line)));
      }
    }
    unlisted.values().removeIf(Set::isEmpty);
    assertEquals(Map.of(), unlisted);
  }

  @Test
  void aTableMayGiveItsOwnLengthsAliasesAndGaps() {
    StandardRealm realm =
        realm(
            StandardMembers.ORIGINAL,
            "Date/3\nMath sign/4 size=Math.abs !sin tag:Sums_Only nothing/1");
    JsObject math = owner(realm, "Math");
    assertLength("3", owner(realm, "Date"), "Date");
    assertLength("4", math.get(NEWEST, "sign"), "sign");
    assertEquals(
        JsValue.of(-1), ((JsFunction) math.get(NEWEST, "sign")).call(NEWEST, math, JsValue.of(-7)));
    assertSame(math.get(NEWEST, "abs"), math.get(NEWEST, "size"));
    assertThrows(
        UnsupportedException.class,
        () -> ((JsFunction) math.get(NEWEST, "sin")).call(NEWEST, math));
    assertEquals(JsValue.of("Sums Only"), math.get(NEWEST, JsSymbol.TO_STRING_TAG));
    assertEquals(
        "The library declares Math.nothing, which no published edition has",
        assertThrows(IllegalStateException.class, () -> math.get(NEWEST, "nothing")).getMessage());
  }
}
