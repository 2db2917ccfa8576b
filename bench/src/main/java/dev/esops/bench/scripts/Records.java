package dev.esops.bench.scripts;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** {@link Data}'s maps as records. A map whose keys are data, as the consents' are, stays a map. */
final class Records {
  record Name(String first, String last) {}

  record Address(String city, String country) {}

  record StateAddress(String city, String country, String state) {}

  record Account(String tier, double balance, int limit) {}

  record Customer(
      Name name,
      String email,
      int age,
      Object address,
      Account account,
      Map<?, ?> consents,
      List<?> tags) {}

  record CustomerWithPreferences(
      Name name,
      String email,
      int age,
      Object address,
      Account account,
      Map<?, ?> consents,
      List<?> tags,
      Map<?, ?> preferences) {}

  record Shipping(String method, double weight, double cost) {}

  record Coupon(String code, String region) {}

  record Order(
      String id,
      String status,
      String placedAt,
      double subtotal,
      double taxRate,
      Shipping shipping,
      List<?> items) {}

  record OrderWithCoupon(
      String id,
      String status,
      String placedAt,
      double subtotal,
      double taxRate,
      Shipping shipping,
      List<?> items,
      Coupon coupon) {}

  record Item(String name, String category, double price, int quantity) {}

  record DiscountedItem(
      String name, String category, double price, int quantity, double discount) {}

  record Position(double lat, double lon) {}

  record Device(String firmware, Position position, double temperature, List<?> readings) {}

  record Event(Object value, String body) {}

  private Records() {}

  static Map<String, Object> inPlaceOfMaps(Map<?, ?> map) {
    Map<String, Object> converted = new LinkedHashMap<>();
    map.forEach((key, value) -> converted.put((String) key, convert(value)));
    return converted;
  }

  private static Object convert(Object value) {
    if (value instanceof List<?> list) {
      return new ArrayList<>(list.stream().map(Records::convert).toList());
    }
    return value instanceof Map<?, ?> map ? recordFor(inPlaceOfMaps(map)) : value;
  }

  private static Object recordFor(Map<String, Object> members) {
    for (Class<?> type : Records.class.getDeclaredClasses()) {
      List<String> names =
          Arrays.stream(type.getRecordComponents()).map(RecordComponent::getName).toList();
      if (names.equals(List.copyOf(members.keySet()))) {
        try {
          return type.getDeclaredConstructors()[0].newInstance(members.values().toArray());
        } catch (ReflectiveOperationException failure) {
          throw new IllegalStateException(failure);
        }
      }
    }
    return members;
  }
}
