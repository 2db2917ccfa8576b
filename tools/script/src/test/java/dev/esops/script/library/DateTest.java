package dev.esops.script.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.Edition;
import dev.esops.Settings;
import dev.esops.script.Script;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class DateTest {
  private static Settings in(String zone) {
    return Settings.DEFAULT
        .withZone(ZoneId.of(zone))
        .withClock(Clock.fixed(Instant.parse("2024-06-01T12:00:00Z"), ZoneOffset.UTC));
  }

  @TestFactory
  List<DynamicTest> text() {
    return ScriptTable.of(
        in("UTC"),
        """
        es1+ | Date() | Sat Jun 01 2024 12:00:00 GMT+0000 (Coordinated Universal Time)
        es1+ | new Date(0).toGMTString() | Thu, 01 Jan 1970 00:00:00 GMT
        es1+ | new Date(NaN).toString() | Invalid Date
        es3+ | new Date(-1, 0).toDateString() | Fri Jan 01 -0001
        es5+ | new Date(8.64e15).toISOString() + new Date(-8.64e15).toJSON() | +275760-09-13T00:00:00.000Z-271821-04-20T00:00:00.000Z
        es5+ | new Date(NaN).toISOString() | RangeError
        """);
  }

  @TestFactory
  List<DynamicTest> parsing() {
    return ScriptTable.of(
        in("+05:30"),
        """
        es1+ | new Date(0).toString() | Thu Jan 01 1970 05:30:00 GMT+0530 (GMT+05:30)
        es5 | Date.parse("1970-01-01T00:00") | 0
        es2019+ | Date.parse("1970-01-01T00:00") | -19800000
        es5 | ["1970", "1970-01-01", "1969-12-31T24:00Z", "1970-01-01T01:00:00.000+01:00"].map(Date.parse) + "" | 0,0,0,0
        es2015 | ["1970", "1970-01-01", "1969-12-31T24:00Z", "1970-01-01T01:00:00.000+01:00"].map(Date.parse) + "" | -19800000,-19800000,0,0
        es2016+ | ["1970", "1970-01-01", "1969-12-31T24:00Z", "1970-01-01T01:00:00.000+01:00"].map(Date.parse) + "" | 0,0,0,0
        es5+ | ["1970-13-01", "1970-01-32", "1970-01-01T24:01Z", "-000000-01-01", "", "soon"].map(Date.parse) + "" | NaN,NaN,NaN,NaN,NaN,NaN
        es5+ | ["1/1/70 5:30", "December 31, 1969 7:00 PM EST", "1970-01-01 01:00 +01:00"].map(Date.parse) + "" | 0,0,0
        es5+ | ["2021-07-06+02:00", "2021-07-06-02:00", "7/6/21 3:04PM", "July 6th, 2021", "1/1/70 5:30 CET"].map(Date.parse) + "" | NaN,NaN,NaN,NaN,NaN
        es5+ | ["1970-01-01Z", "Date: 01-Jan-70 2:00 GMT+2", "Thu Jan 01 00:00:00 +0000 1970", "1970.1.1 (noon) 12:00 pm +12"].map(Date.parse) + "" | 0,0,0,0
        es1+ | Date.parse(new Date(-8.64e15).toString()) | -8640000000000000
        es1+ | Date.parse(new Date(-6e13).toUTCString()) | -60000000000000
        """);
  }

  @TestFactory
  List<DynamicTest> daylightSaving() {
    return ScriptTable.of(
        in("America/New_York"),
        """
        es1+ | new Date(2024, 6, 4, 9).toString() | Thu Jul 04 2024 09:00:00 GMT-0400 (Eastern Daylight Time)
        es1 es3 es5 | new Date(2000, 2, 20).getTimezoneOffset() | 240
        es2019+ | new Date(2000, 2, 20).getTimezoneOffset() | 300
        es1 es3 es5 | new Date(1800, 0, 1).getUTCMinutes() | 0
        es2019+ | new Date(1800, 0, 1).getUTCMinutes() | 56
        es1 es3 es5 | new Date(2017, 2, 12, 2, 30).getUTCHours() + "," + new Date(2017, 10, 5, 1, 30).getUTCHours() | 6,6
        es2019+ | new Date(2017, 2, 12, 2, 30).getUTCHours() + "," + new Date(2017, 10, 5, 1, 30).getUTCHours() | 7,5
        es1+ | var d = new Date(2024, 2, 9, 12); -(d.getTime() - d.setDate(10)) / 36e5 | 23
        """);
  }

  @TestFactory
  List<DynamicTest> settersAndExtremes() {
    return ScriptTable.of(
        in("Asia/Tokyo"),
        """
        es1+ | var d = new Date(NaN); d.setYear(70); d.getTime() | -32400000
        es1+ | new Date(0).setUTCHours(1, void 0) | NaN
        es3 es5 es2019 | var d = new Date(NaN); d.setHours({valueOf: function () { return d.setTime(5); }}); +d | NaN
        es2025 | var d = new Date(NaN); d.setHours({valueOf: function () { return d.setTime(5); }}); +d | 5
        es1 es3 es5 | new Date(new Date(1005)).getTime() | 1000
        es2019+ | new Date(new Date(1005)).getTime() | 1005
        es1+ | new Date(275760, 8, 13, 9).getTime() + "," + new Date(275760, 8, 13, 9, 0, 0, 1).getTime() | 8640000000000000,NaN
        es1+ | new Date(1e308, -1e308, 1e308).getTime() + "," + Date.UTC(0, 1e19, 1) + "," + new Date(0).setMinutes(-1e300) | NaN,NaN,NaN
        """);
  }

  @Test
  void aChangeToAJavaInstantLastsOneEvaluation() {
    Edition edition = Edition.of("es2025");
    Map<String, ?> variables = Map.of("when", Instant.parse("2001-02-03T04:05:06Z"));
    assertEquals(
        "2001-02-03T04:05:06.000Z",
        Script.compile(edition, "new Date(when).toISOString()").evaluate(variables));
    Script change = Script.compile(edition, "when.setUTCFullYear(when.getUTCFullYear() + 1); when");
    for (int i = 0; i < 2; i++) {
      assertEquals(Instant.parse("2002-02-03T04:05:06Z"), change.evaluate(variables));
    }
  }
}
