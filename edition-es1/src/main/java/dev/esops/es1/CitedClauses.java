package dev.esops.es1;

import dev.esops.common.ClauseTable;

/** Where the texts define the built-ins and rules that reasons cite. */
final class CitedClauses {
  static final ClauseTable TABLE =
      new ClauseTable(
          """
          es1        es3
          7.8        7.9        Automatic semicolon insertion
          12.2       12.2       Variable statement
          -          12.12      Labelled statements
          10.1.3     10.1.3     Global declarations
          10.1.3     10.1.3     Function declarations
          15.4.2     15.4.2     Array
          15.9.3     15.9.3     Date
          15.1.2.2   15.1.2.2   parseInt
          15.1.2.3   15.1.2.3   parseFloat
          -          15.7.4.5   Number.prototype.toFixed
          -          15.7.4.7   Number.prototype.toPrecision
          15.8.2.9   15.8.2.9   Math.floor
          15.8.2.11  15.8.2.11  Math.max
          15.8.2.12  15.8.2.12  Math.min
          15.8.2.15  15.8.2.15  Math.round
          15.9.4.2   15.9.4.2   Date.parse
          -          15.9.4.3   Date.UTC
          15.9.5.12  15.9.5.16  Date.prototype.getDay
          15.9.5.8   15.9.5.12  Date.prototype.getMonth
          15.9.5.32  15.9.5.36  Date.prototype.setDate
          15.9.5.34  15.9.5.38  Date.prototype.setMonth
          -          15.5.4.11  String.prototype.replace
          15.5.4.8   15.5.4.14  String.prototype.split
          -          15.5.4.15  String.prototype.substring
          -          15.10.6.2  RegExp.prototype.exec
          15.4.4.3   15.4.4.5   Array.prototype.join
          15.4.4.5   15.4.4.11  Array.prototype.sort
          """);

  private CitedClauses() {}
}
