package dev.esops.script.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Operations;
import dev.esops.script.Script;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.util.AbstractSequentialList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A script sees its own writes to Java data, and nobody else does. */
class JavaWritesTest {
  private static final Edition JS = Edition.newest();

  private static final String SAME_DATA =
      "var tags = ['b', 'c', 'a'], ints = [3, 1, 2], day = new Date(0),"
          + " user = {name: 'Ada', password: 'x', tags: tags}, users = [user];";

  private static Map<String, Object> data() {
    List<String> tags = new ArrayList<>(List.of("b", "c", "a"));
    Map<String, Object> user = new LinkedHashMap<>();
    user.put("name", "Ada");
    user.put("password", "x");
    user.put("tags", tags);
    return Map.of(
        "tags",
        tags,
        "user",
        user,
        "users",
        new ArrayList<>(List.of(user)),
        "ints",
        new int[] {3, 1, 2},
        "day",
        Instant.EPOCH);
  }

  static Stream<String> writes() {
    return """
        delete user.password; [user.password, 'password' in user, Object.keys(user)]
        users[0].name = 'Bo'; user.age = 3; user[1] = 2; [user.name, Object.entries(users[0])]
        var u = user, t = u.tags; u.name += '!'; t.push(1); [u.name, this.u.name, this.t.length]
        tags.sort(); ints.sort(); [user.tags[0], tags.indexOf('a'), tags.includes('b'), '' + tags]
        [tags.pop(), tags.shift(), tags.unshift(1, 2), tags.splice(1, 1, 7, 8), tags.reverse()]
        tags.copyWithin(0, 1); ints.fill(9, 1); [[...tags], ints.map(x => x), [].concat(tags)]
        tags.length = 1; ints.length = 5; [tags[1], tags.length, ints.length, Object.keys(ints)]
        delete tags[1]; var seen = []; for (var k in tags) seen.push(k); [seen, 1 in tags]
        var seen = []; for (var t of tags) { seen.push(t); if (t == 'b') tags.push('z') } seen
        Object.freeze(user); user.name = 1; [Object.isFrozen(user), Object.isFrozen(tags)]
        Object.freeze(tags); try { tags.push(1) } catch (e) { e.name }
        Object.seal(user); user.name = 1; user.x = 2; delete user.password
        Object.freeze(user); ['Ada', 'Bo'].map(value => Reflect.defineProperty(user, 'name', {value}))
        Object.defineProperty(user, 'name', {enumerable: false}); [user.name, {...user}]
        Object.defineProperty(tags, 0, {get() { return this.length }}); [tags[0], tags.join()]
        Object.setPrototypeOf(user, {x: 1, toJSON() { return 5 }}); users[0].x
        Object.setPrototypeOf(tags, null); [typeof tags.join, Reflect.setPrototypeOf(user, user)]
        tags.join = () => 'mine'; tags[Symbol.iterator] = () => [4].values(); [tags.join(), tags + '', [...tags]]
        day.setUTCFullYear(2001); day.x = 1; [+day, day.getTime(), day.x, new Date(day)]
        day.valueOf = day.getTime = () => 7; [+day, day.getTime()]
        Array.from(Int8Array.from(ints, x => { ints[2] = 50; return x }))
        class A extends function (o) { return o } { #p = 4; static p(o) { return o.#p } } new A(user); A.p(users[0])
        """
        .lines();
  }

  @ParameterizedTest
  @MethodSource("writes")
  void javaDataBehavesAsAScriptsOwn(String writes) {
    String source = "JSON.stringify([eval(writes), user, users, tags, ints, day])";
    Object expected = evaluate(SAME_DATA + source, Map.of("writes", writes));
    Map<String, Object> variables = new HashMap<>(data());
    variables.put("writes", writes);
    Script script = Script.compile(JS, source);
    assertEquals(expected, script.evaluate(variables));
    assertEquals(expected, script.evaluate(variables));
    assertEquals(expected, JS.toJava(script.explain(variables).result()));
    assertEquals(data().get("users"), variables.get("users"));
  }

  @Test
  void generatedCodeSeesWrites() {
    Script script =
        Script.compile(
            JS,
            """
            var u = user, t = tags, seen = user.name + tags.length + tags[0];
            users[0].name = 'Bo'; user.tags[0] = 'z'; user.tags[3] = 'y';
            var late = users[0];
            seen + u.name + user.name + user['na' + 'me'] + t.length + t[0] + this.late.name
            """);
    Map<String, Object> variables = data();
    for (int i = 0; i < 2500; i++) {
      assertEquals("Ada3bBoBoBo4zBo", script.evaluate(variables));
    }
  }

  @Test
  void whatWasChangedComesBackNewAndTheRestAsItWas() {
    Map<String, Object> variables = data();
    Object user = variables.get("user");
    assertSame(user, evaluate("ints[0] = 1; delete user.absent; user", variables));
    assertEquals(
        List.of(Map.of("name", "Ada", "password", "x", "tags", List.of("a", "b", "c"))),
        evaluate("tags.sort(); users", variables));
    Map<?, ?> renamed = (Map<?, ?>) evaluate("user.name = 1; user", variables);
    assertSame(variables.get("tags"), renamed.get("tags"));
    assertEquals(List.of(3, 1, 2, 4.0), evaluate("ints.push(4); ints", variables));
    assertEquals(Instant.ofEpochMilli(5), evaluate("day.setTime(5); day", variables));
  }

  @Test
  void aCycleAroundAChangeIsKept() {
    Map<String, Object> outer = new HashMap<>();
    outer.put("inner", Map.of("outer", outer, "list", List.of(1)));
    Map<?, ?> result = (Map<?, ?>) evaluate("o.inner.list.pop(); o", Map.of("o", outer));
    Map<?, ?> inner = (Map<?, ?>) Objects.requireNonNull(result.get("inner"));
    assertTrue(result == inner.get("outer"));
    assertEquals(List.of(), inner.get("list"));
  }

  @Test
  void writingReadsNoMember() {
    Object opaque = new Object();
    Map<String, ?> variables = Map.of("o", Map.of("a", opaque, "b", opaque, "c", opaque));
    assertEquals(
        Map.of("a", 1.0, "c", opaque),
        evaluate("o.a = 1; delete o.b; Object.freeze(o)", variables));
  }

  /** A record with a member that can be changed. */
  public record Account(String password, List<String> tags) {}

  @Test
  void recordsAndTheirMembersTakeWrites() {
    Edition records = JS.with(JS.settings().withRecords());
    Map<String, ?> variables = Map.of("a", new Account("x", List.of("t")));
    assertEquals(
        List.of(true, Map.of("tags", List.of("t", "u"))),
        Script.compile(
                records, "delete a.password; a.tags.push('u'); [a.password === undefined, a]")
            .evaluate(variables));
  }

  @Test
  void aViewGivenAsAVariableStartsAfresh() {
    Map<String, ?> variables = Map.of("a", JsValue.fromJava(List.of(1)));
    assertEquals(2.0, evaluate("a.push(0); a.length", variables));
    assertEquals(2.0, evaluate("a.push(0); a.length", variables));
  }

  @Test
  void aKeptRealmKeepsOnlyWhatAScriptKept() {
    Operations session = JS.withNewRealm();
    Map<String, Object> variables = data();
    Script.compile(JS, "var saved = user; user.name = 'Bo'").run(session, variables);
    Script.compile(JS, "saved.tags.pop()").run(session);
    assertEquals(
        JsValue.of("Bo,b,c,Ada,b,c,a"),
        Script.compile(JS, "[saved.name, saved.tags, user.name, tags].join()")
            .run(session, variables));
  }

  @Test
  void copiesCountAgainstTheLimits() {
    Map<String, ?> variables = Map.of("a", Collections.nCopies(1_000_000_000, 0));
    Edition tight = JS.with(JS.settings().withLimit(Limit.ALLOCATION, 100_000));
    for (String write : List.of("a[0] = 1", "delete a[0]", "Object.preventExtensions(a)")) {
      assertThrows(LimitException.class, () -> Script.compile(tight, write).evaluate(variables));
    }
  }

  @Test
  void aSequentialListIsWalkedOnce() {
    List<String> elements = Collections.nCopies(2000, "a");
    long[] steps = {0};
    List<String> sequential =
        new AbstractSequentialList<>() {
          @Override
          public ListIterator<String> listIterator(int index) {
            steps[0] += index;
            return elements.listIterator(index);
          }

          @Override
          public int size() {
            return elements.size();
          }
        };
    String walks =
        "for (var i = 0; i < o.a.length; i++) o.a[i];"
            + " [o.a.includes('b'), o.a.includes(1), o.a.join('').length, o.a.reverse().length]";
    assertEquals(
        List.of(false, false, 2000.0, 2000.0),
        evaluate(walks, Map.of("o", Map.of("a", sequential))));
    assertTrue(steps[0] < elements.size(), steps[0] + " steps");
  }

  @Test
  void keysMayBeNumbersOrEnums() {
    Map<String, ?> variables =
        Map.of(
            "ids", new TreeMap<>(Map.of(9007199254740993L, "big", 2L, "two")),
            "mixed", Map.of(1, "a", 0.5, "b", new BigDecimal("2.50"), "c", "x", "d"),
            "days", Map.of(DayOfWeek.MONDAY, 1));
    assertEquals(
        "two,big,,,abcd,1,",
        evaluate(
            "[ids[2], ids['9007199254740993'], ids['02'], ids.x,"
                + " mixed[1] + mixed[0.5] + mixed['2.50'] + mixed.x, days.MONDAY, days.FRIDAY].join()",
            variables));
    assertEquals(
        "[{\"9007199254740993\":\"big\"},{\"MONDAY\":2}]",
        evaluate("delete ids[2]; days.MONDAY++; JSON.stringify([ids, days])", variables));
    assertThrows(
        IllegalArgumentException.class,
        () -> evaluate("Object.keys(m)", Map.of("m", Map.of(1, 1, "1", 2))));
  }

  private static Object evaluate(String source, Map<String, ?> variables) {
    return Objects.requireNonNull(Script.compile(JS, source).evaluate(variables));
  }
}
