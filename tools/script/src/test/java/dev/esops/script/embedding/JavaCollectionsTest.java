package dev.esops.script.embedding;

import static dev.esops.script.embedding.JavaSamples.coldAndHot;
import static dev.esops.script.embedding.JavaSamples.typeError;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsObject;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Maps and lists behave in a script as they do in Java, whatever their class. */
class JavaCollectionsTest {
  private static final Edition JS = Edition.newest();

  record User(String name, List<String> roles, Map<String, String> address) {}

  /** Like Spring's: it keeps each key's spelling, and has no comparator to say how it matches. */
  private static final class Headers extends AbstractMap<String, Object> {
    private final Map<String, Object> sorted = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    @Override
    public Object get(Object key) {
      return sorted.get(key);
    }

    @Override
    public boolean containsKey(Object key) {
      return sorted.containsKey(key);
    }

    @Override
    public Set<Map.Entry<String, Object>> entrySet() {
      return sorted.entrySet();
    }
  }

  @Test
  void afterAWriteKeysStillMatchAsTheMapMatchesThem() {
    Headers headers = new Headers();
    headers.sorted.putAll(Map.of("Authorization", "x", "Accept", List.of("a")));
    for (Map<String, ?> map :
        List.of(headers, headers.sorted, Collections.unmodifiableMap(headers.sorted))) {
      Map<String, ?> data = Map.of("h", map);
      assertEquals(Map.of("Accept", List.of("a")), coldAndHot("delete h.authorization; h", data));
      assertEquals("x", coldAndHot("h.other = 1; h.authorization", data));
      assertEquals(
          "{\"Accept\":[\"a\",\"b\"],\"Authorization\":\"y\",\"X-New\":2}",
          coldAndHot(
              "h.accept.push('b'); h.AUTHORIZATION = 'y'; h['X-New'] = 1; h['x-new']++; JSON.stringify(h)",
              data));
    }
    assertEquals(
        Map.of("A", 1, "a", 2.0),
        coldAndHot("m.a = 2; m", Map.of("m", new TreeMap<>(Map.of("A", 1)))));
  }

  @Test
  void whatJavaDoesToAMapShowsAfterAWrite() {
    Map<String, Object> map = new HashMap<>(Map.of("old", 1, "n", 1));
    Runnable change =
        () -> {
          map.remove("old");
          map.putAll(Map.of("n", 2, "added", 3));
        };
    assertEquals(
        Map.of("mine", 0.0, "n", 2, "added", 3),
        Script.compile(JS, "m.mine = 0; change(); m").evaluate(Map.of("m", map, "change", change)));
  }

  @Test
  void immutableValuesAreSeparateInEachPlace() {
    Map<String, String> address = Map.of("city", "Oslo");
    Settings records = Settings.DEFAULT.withRecords();
    for (List<String> none :
        List.of(
            List.<String>of(),
            Collections.<String>emptyList(),
            Collections.unmodifiableList(new ArrayList<String>()))) {
      Map<String, ?> data =
          Map.of("users", List.of(new User("a", none, address), new User("b", none, address)));
      assertEquals(
          "admin,Rome,,Oslo,true,false",
          coldAndHot(
              records,
              "var [a, b] = users; users[0].roles.push('admin'); a.address.city = 'Rome'; [a.roles, users[0].address.city, b.roles, b.address.city, a.roles === users[0].roles, a.roles === b.roles].join()",
              data));
      assertEquals(
          List.of(
              Map.of("name", "a", "roles", List.of("admin"), "address", address),
              new User("b", none, address)),
          coldAndHot(records, "users[0].roles.push('admin'); users", data));
    }
    Map<String, ?> times = Map.of("start", Instant.EPOCH, "end", Instant.EPOCH);
    assertEquals(5.0, coldAndHot("end.setTime(5); end - start", times));
    assertEquals(
        Map.of("start", Instant.EPOCH, "end", Instant.ofEpochMilli(5)),
        coldAndHot("t.end.setTime(5); t", Map.of("t", times)));
    Supplier<List<String>> none = List::of;
    assertEquals(0.0, coldAndHot("var a = f(), b = f(); a.push(1); b.length", Map.of("f", none)));
  }

  @Test
  void aRecordIsFoundInAnyPlaceAndAMutableObjectIsOne() {
    User user = new User("a", new ArrayList<>(), Map.of());
    Map<String, ?> data = Map.of("users", List.of(user), "owner", user);
    Settings records = Settings.DEFAULT.withRecords();
    assertEquals(
        true, coldAndHot(records, "users.includes(owner) && new Set(users).has(owner)", data));
    assertEquals(
        "a,false",
        coldAndHot(records, "owner.name = 'b'; [users[0].name, users[0] === owner].join()", data));
    assertEquals("x", coldAndHot(records, "owner.roles.push('x'); users[0].roles[0]", data));
  }

  @Test
  void threadSafeCollectionsAreSafeToReadWhileTheyChange() throws InterruptedException {
    List<Map<String, Integer>> maps =
        List.of(
            new ConcurrentHashMap<>(),
            new ConcurrentSkipListMap<>(),
            Collections.synchronizedMap(new HashMap<>()));
    List<Integer> shared = new CopyOnWriteArrayList<>();
    List<Collection<Integer>> lists =
        List.of(
            shared, Collections.synchronizedList(new ArrayList<>()), new ConcurrentLinkedQueue<>());
    AtomicBoolean done = new AtomicBoolean();
    Thread writer =
        new Thread(
            () -> {
              while (!done.get()) {
                maps.forEach(map -> map.putAll(Map.of("k", 1, "j", 1)));
                lists.forEach(list -> list.addAll(List.of(1, 1, 1)));
                maps.forEach(Map::clear);
                lists.forEach(Collection::clear);
              }
            });
    Script reader =
        Script.compile(
            JS,
            """
            maps.every(m => m.absent === undefined && m.k !== null && Object.values(m).every(v => v === 1) && !/null/.test(JSON.stringify(m)))
              && [...lists, wrapped].every(l => { for (var i = 0; i < l.length; i++) if (l[i] !== 1) return false; return [...l].every(n => n === 1) })
            """);
    Map<String, ?> data =
        Map.of("maps", maps, "lists", lists, "wrapped", Collections.unmodifiableList(shared));
    writer.start();
    try {
      for (int i = 0; i < 10_000; i++) {
        assertTrue(reader.test(data));
      }
    } finally {
      done.set(true);
      writer.join();
    }
  }

  @Test
  @SuppressWarnings("JdkObsolete") // It is the list that is slow to index.
  void whatAJavaFunctionDoesToASharedListShows() {
    for (List<String> list :
        List.of(new CopyOnWriteArrayList<>(List.of("a")), new LinkedList<>(List.of("a")))) {
      Consumer<String> add = list::add;
      Consumer<String> replace = text -> list.set(0, text);
      assertEquals(
          "a,b,c",
          Script.compile(
                  JS,
                  "var held = l, first = l[0] + held[0]; add('b'); var second = held[1]; replace('c'); [first[0], second, l[0]].join()")
              .evaluate(Map.of("l", list, "add", add, "replace", replace)));
    }
  }

  @Test
  void aMissDoesNotWalkADrainedMapEachTime() {
    int[] walks = {0};
    Map<String, Integer> drained =
        new HashMap<>(1 << 22) {
          private static final long serialVersionUID = 1;

          @Override
          public Set<String> keySet() {
            walks[0]++;
            return super.keySet();
          }
        };
    drained.put("the last key", 1);
    assertEquals(true, coldAndHot("m.absent === undefined", Map.of("m", drained)));
    assertTrue(walks[0] < 5, walks[0] + " walks");
  }

  @Test
  void aNullKeyDoesNotSpoilTheOthers() {
    Map<String, Integer> map = new HashMap<>(Map.of("a", 1));
    map.put(null, 2);
    assertEquals("1,,false", coldAndHot("[m.a, m.b, 'c' in m].join()", Map.of("m", map)));
  }

  @Test
  void keysMayBeOfAnyTypeThatIsText() {
    UUID id = new UUID(0, 1);
    assertEquals(
        "1,,2020-01-02",
        coldAndHot(
            "[byId[id], byId.x, Object.keys(byDay)].join()",
            Map.of("id", id, "byId", Map.of(id, 1), "byDay", Map.of(LocalDate.of(2020, 1, 2), 1))));
  }

  @Test
  void propertiesHaveTheirDefaults() {
    Properties defaults = new Properties();
    defaults.setProperty("port", "80");
    Properties given = new Properties(defaults);
    assertEquals("80", coldAndHot("p.port", Map.of("p", given)));
    given.setProperty("host", "h");
    assertEquals(
        "true {\"host\":\"h\",\"port\":\"80\"}",
        coldAndHot("('port' in p) + ' ' + JSON.stringify(p)", Map.of("p", given)));
  }

  @Test
  void whatIsBuiltAtEachReadCountsAgainstTheLimits() {
    StringBuilder text = new StringBuilder("x".repeat(100_000));
    Supplier<String> fresh = text::toString;
    Settings tight =
        Settings.DEFAULT
            .withLimit(Limit.ALLOCATION, 10_000_000)
            .withAdapter(JavaSamples.Money.class, money -> text.toString());
    Map<String, ?> data =
        Map.of("o", Map.of("v", text, "adapted", new JavaSamples.Money(1), "f", fresh));
    for (String read : List.of("o.v", "o.adapted", "o.f()")) {
      Script keeper =
          Script.compile(
              JS.with(tight),
              "var kept = []; while (kept.length < 200) kept.push(%s)".formatted(read));
      assertThrows(LimitException.class, () -> keeper.evaluate(data), read);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while (a.length) a.shift()",
        "while (a.length) a.splice(0, 1)",
        "while (a.length) a.pop()",
        "for (var i = 0; i < 30000; i++) a.unshift(i)"
      })
  void aJavaListCostsWhatAnArrayDoes(String loop) {
    Edition tight = JS.with(Settings.DEFAULT.withLimit(Limit.WORK, 1_000_000));
    List<Integer> list = IntStream.range(0, 30_000).boxed().toList();
    assertEquals(
        loop.contains("unshift") ? 60_000.0 : 0.0,
        Script.compile(tight, loop + "; a.length").evaluate(Map.of("a", list)));
  }

  @Test
  void elementsThatOnlyMoveStayAsJavaHasThem() {
    assertEquals(
        List.of(DayOfWeek.MONDAY, 2L, 0.5),
        coldAndHot(
            "a.shift(); a.unshift(0.5); a.reverse()",
            Map.of("a", List.of(1, 2L, DayOfWeek.MONDAY))));
  }

  @Test
  void dataInABuiltObjectRefusesAWriteAloud() {
    typeError(
        Settings.DEFAULT,
        "o.list[0] = 2",
        Map.of("o", JsObject.builder().property("list", List.of(1)).build()));
  }
}
