package dev.esops.web;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Iteration;
import dev.esops.common.realm.Properties;
import dev.esops.spi.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What {@code console.table} shows: a row for each property, and a column for each of theirs. */
final class ConsoleTable {
  private static final String INDEX = "(index)";
  private static final String VALUE = "(value)";

  private final BuiltinCall in;
  private final Map<String, Integer> widths = new LinkedHashMap<>();
  private final List<Map<String, String>> rows = new ArrayList<>();

  private ConsoleTable(BuiltinCall in) {
    this.in = in;
  }

  /** {@code columns} lists those to show, unless it is undefined. */
  static String of(BuiltinCall in, JsObject data, JsValue columns) {
    List<JsString> chosen =
        columns.isUndefined()
            ? null
            : Iteration.toList(in.ops(), columns, null).stream().map(in::toJsString).toList();
    ConsoleTable table = new ConsoleTable(in);
    for (JsString key : Properties.enumerableKeys(in.ops(), data)) {
      table.addRow(key, Perform.get(in.ops(), data, key), chosen);
    }
    return table.text();
  }

  private void addRow(JsString key, JsValue value, @Nullable List<JsString> chosen) {
    Map<String, String> row = new HashMap<>();
    rows.add(row);
    put(row, INDEX, key.value());
    if (!(value instanceof JsObject object) || value instanceof JsFunction) {
      put(row, VALUE, Formatter.literal(in, value));
      return;
    }
    for (JsString name : chosen != null ? chosen : Properties.enumerableKeys(in.ops(), object)) {
      JsValue cell = Properties.enumerableValue(in.ops(), object, name);
      put(row, name.value(), cell == null ? "" : Formatter.literal(in, cell));
    }
  }

  private void put(Map<String, String> row, String column, String cell) {
    in.budget().spend(4);
    in.chargeScan(column.length());
    in.budget().allocate(Budget.PROPERTY_BYTES + (long) Character.BYTES * cell.length(), row);
    row.put(column, cell);
    widths.merge(column, Math.max(column.length(), cell.length()), Math::max);
  }

  private String text() {
    long width = widths.values().stream().mapToLong(each -> each + " | ".length()).sum();
    in.checkRoomForString(width * (rows.size() + 1));
    in.budget().spend((long) widths.size() * rows.size());
    StringJoiner lines = new StringJoiner("\n").add(line(column -> column));
    for (Map<String, String> row : rows) {
      lines.add(line(column -> row.getOrDefault(column, "")));
    }
    return lines.toString();
  }

  private String line(UnaryOperator<String> cellIn) {
    StringJoiner line = new StringJoiner(" | ");
    widths.forEach(
        (column, width) -> {
          String cell = cellIn.apply(column);
          line.add(cell + " ".repeat(width - cell.length()));
        });
    return line.toString().stripTrailing();
  }
}
