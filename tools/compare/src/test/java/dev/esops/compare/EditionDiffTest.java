package dev.esops.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.common.LibraryRule;
import dev.esops.compare.EditionDiff.Area;
import dev.esops.compare.EditionDiff.Kind;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class EditionDiffTest {
  @Test
  void eachAreaComesFromTheDeclarations() {
    EditionDiff diff = between("es2019", "es2020");
    assertEquals(List.of("BigInt"), diff.names(Area.TYPE, Kind.ADDED));
    assertEquals(List.of("??"), diff.names(Area.OPERATOR, Kind.ADDED));
    assertTrue(diff.names(Area.OPERATION, Kind.ADDED).contains("ToNumeric"));
    assertTrue(diff.names(Area.LANGUAGE, Kind.ADDED).contains("optional chaining"));
    assertTrue(diff.names(Area.ALGORITHM, Kind.CHANGED).contains("IsLooselyEqual"));
    assertTrue(
        between("es2018", "es2019")
            .names(Area.LIBRARY_RULE, Kind.ADDED)
            .contains(RuleWords.of(LibraryRule.WELL_FORMED_JSON)));
  }

  @Test
  void aNewObjectStandsForItsMembers() {
    List<String> added = between("es2019", "es2020").names(Area.BUILT_IN, Kind.ADDED);
    assertTrue(added.containsAll(List.of("BigInt", "RegExp.prototype[Symbol.matchAll]")));
    assertFalse(added.contains("BigInt.asIntN"));
  }

  @Test
  void goingBackRemovesWhatGoingForwardAdds() {
    EditionDiff forward = between("es5", "es2025");
    EditionDiff back = between("es2025", "es5");
    for (Area area : Area.values()) {
      assertFalse(forward.names(area, Kind.ADDED).isEmpty(), area.name());
      assertEquals(
          Set.copyOf(forward.names(area, Kind.ADDED)), Set.copyOf(back.names(area, Kind.REMOVED)));
    }
    assertEquals(List.of(), between("es2020", "es2020").changes());
  }

  private static EditionDiff between(String from, String to) {
    return EditionDiff.between(Edition.of(from), Edition.of(to));
  }
}
