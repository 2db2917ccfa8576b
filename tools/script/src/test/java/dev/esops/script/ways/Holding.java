package dev.esops.script.ways;

import dev.esops.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The forms in which a caller may hold the same data, each of which hot code reads its own way. */
enum Holding {
  MAPS(Settings.DEFAULT),
  RECORDS(Settings.DEFAULT.withRecords()),
  /** Every map and list is inside an object that only an adapter can read. */
  ADAPTED(Settings.DEFAULT.withAdapter(Box.class, Box::content));

  record Two(Object p, Object q) {}

  record Three(Object p, Object q, Object r) {}

  record Box(Object content) {}

  @SuppressWarnings("ImmutableEnumChecker") // Settings is immutable.
  final Settings settings;

  Holding(Settings settings) {
    this.settings = settings;
  }

  Map<String, Object> members(Map<?, ?> map) {
    Map<String, Object> held = new LinkedHashMap<>();
    map.forEach((name, member) -> held.put((String) name, hold(member)));
    return held;
  }

  private Object hold(Object value) {
    if (this == MAPS) {
      return value;
    }
    if (value instanceof List<?> list) {
      List<Object> held = new ArrayList<>(list.stream().map(this::hold).toList());
      return this == ADAPTED ? new Box(held) : held;
    }
    if (!(value instanceof Map<?, ?> map)) {
      return value;
    }
    Map<String, Object> held = members(map);
    if (this == ADAPTED) {
      return new Box(held);
    }
    return switch (String.join("", held.keySet())) {
      case "pq", "qp" -> new Two(held.get("p"), held.get("q"));
      case "pqr" -> new Three(held.get("p"), held.get("q"), held.get("r"));
      default -> held;
    };
  }
}
