package dev.esops.bench.scripts;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/** Seeded values for the scripts' variables, in the maps and lists that a JSON library gives. */
final class Data {
  private static final long NOW = Instant.parse("2025-06-01T12:00:00Z").toEpochMilli();
  private static final String[] WORDS =
      ("the of and to in order parcel invoice was is not delivered late customer asked for a refund"
              + " because box arrived damaged please send new one before monday thanks again support")
          .split(" ", -1);

  private final SplittableRandom random = new SplittableRandom(262);

  Map<String, Object> variables(Set<String> names) {
    Map<String, Object> variables = new LinkedHashMap<>();
    names.forEach(name -> variables.put(name.intern(), variable(name)));
    return variables;
  }

  private Object variable(String name) {
    return switch (name) {
      case "plan" -> oneOf("free", "pro", "team", "enterprise");
      case "seats" -> random.nextInt(1, 20);
      case "trial" -> oneIn(4);
      case "spend" -> amount(2000);
      case "now" -> (double) (NOW + random.nextInt(86_400_000));
      case "customer" -> customer();
      case "order" -> order();
      case "device" -> device();
      case "event" -> event();
      case "depth" -> random.nextInt(9, 14);
      case "text" -> String.join(" ", list(40, 80, i -> oneOf(WORDS)));
      case "numbers" -> list(60, 120, i -> random.nextInt(1000));
      case "route" -> list(20, 50, i -> map("x", amount(100), "y", amount(100)));
      case "players" -> list(20, 40, this::player);
      default -> throw new IllegalArgumentException("There is no data for the variable " + name);
    };
  }

  private Map<String, Object> customer() {
    String first = oneOf("Anna", "Bram", "Chidi", "Dolores", "Emre", "Fatima", "Guo");
    String last = oneOf("Jansen", "Okafor", "Garcia", "Yilmaz", "Schneider", "Li");
    Map<String, Object> address =
        map(
            "city", oneOf("Utrecht", "Ghent", "Lyon", "Austin", "Leipzig"),
            "country", oneOf("NL", "NL", "BE", "FR", "US", "GB"));
    if (oneIn(4)) {
      address.put("state", oneOf("TX", "CA", "NY"));
    }
    Map<String, Object> account =
        map(
            "tier", oneOf("none", "bronze", "silver", "gold", "platinum"),
            "balance", amount(400),
            "limit", 100 * random.nextInt(1, 8));
    Map<String, Object> consents = map();
    for (String channel : List.of("email", "sms", "phone", "post", "analytics")) {
      if (!oneIn(4)) {
        consents.put(channel, random.nextBoolean());
      }
    }
    Map<String, Object> customer =
        map(
            "name",
            map("first", first, "last", last),
            "email",
            first + "." + last + oneOf("@example.org", "@Example.com ", "@mail.test"),
            "age",
            random.nextInt(14, 80),
            "address",
            address,
            "account",
            account,
            "consents",
            consents,
            "tags",
            list(0, 5, i -> oneOf("new", "vip", "staff", "returning", "blocked", "beta")));
    if (oneIn(2)) {
      customer.put("preferences", oneIn(3) ? map() : map("language", oneOf("nl", "en", "fr")));
    }
    return customer;
  }

  private Map<String, Object> order() {
    Map<String, Object> shipping =
        map(
            "method", oneOf("standard", "express", "pickup"),
            "weight", amount(20),
            "cost", amount(15));
    Map<String, Object> order =
        map(
            "id", oneOf("EU-", "EU-", "US-") + random.nextInt(100_000, 1_000_000),
            "status", oneOf("paid", "packed", "on its way"),
            "placedAt", Instant.ofEpochMilli(NOW - random.nextLong(5_000_000_000L)).toString(),
            "subtotal", amount(600),
            "taxRate", oneIn(3) ? 0.09 : 0.21,
            "shipping", shipping,
            "items", list(3, 11, i -> item()));
    if (oneIn(3)) {
      order.put("coupon", map("code", oneOf("SPRING", "WELCOME"), "region", oneOf("eu", "us")));
    }
    return order;
  }

  private Map<String, Object> item() {
    Map<String, Object> item =
        map(
            "name", oneOf("kettle", "notebook", "green tea", "cable", "desk lamp", "socks"),
            "category", oneOf("books", "food", "home", "toys", "tools", "clothes", "alcohol"),
            "price", amount(40),
            "quantity", oneIn(3) ? random.nextInt(2, 7) : 1);
    if (oneIn(4)) {
      item.put("discount", random.nextInt(1, 6) / 20.0);
    }
    return item;
  }

  private Map<String, Object> device() {
    return map(
        "firmware", random.nextInt(1, 4) + "." + random.nextInt(14) + "." + random.nextInt(30),
        "position", map("lat", random.nextDouble(52, 53), "lon", random.nextDouble(4, 6)),
        "temperature", amount(40),
        "readings", list(6, 16, i -> amount(100)));
  }

  private Map<String, Object> event() {
    Object value =
        switch (random.nextInt(4)) {
          case 0 -> random.nextInt(100);
          case 1 -> amount(100);
          case 2 -> String.valueOf(random.nextInt(100));
          default -> list(0, 6, i -> random.nextInt(100));
        };
    String body =
        """
        {"level":"%s","path":"/%s","metrics":{"latency":%s,"retries":%s},"cached":%s}\
        """
            .formatted(
                oneOf("info", "info", "warning", "error"),
                oneOf(WORDS),
                amount(600),
                random.nextInt(4),
                random.nextBoolean());
    return map("value", value, "body", body);
  }

  private Map<String, Object> player(int number) {
    return map(
        "name", oneOf(WORDS) + number,
        "team", oneOf("Ajax", "R&D", "Red Lions", "<none>", "Salt & Pepper", "Owls"),
        "score", random.nextInt(2000));
  }

  private double amount(int limit) {
    return random.nextInt(limit * 100) / 100.0;
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  /** A copy, since text that was read from somewhere is never the very string in a script. */
  private String oneOf(String... choices) {
    return new String(choices[random.nextInt(choices.length)].toCharArray());
  }

  private <T> List<T> list(int shortest, int bound, IntFunction<T> element) {
    List<T> list = new ArrayList<>();
    for (int length = random.nextInt(shortest, bound); list.size() < length; ) {
      list.add(element.apply(list.size()));
    }
    return list;
  }

  private static Map<String, Object> map(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }
}
