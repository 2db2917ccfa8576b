package dev.esops.es2025;

import dev.esops.common.ClauseTable;

/** Where the text defines the built-ins and rules that reasons cite. */
final class CitedClauses {
  static final ClauseTable TABLE =
      new ClauseTable(
          """
          es2025
          12.10      Automatic semicolon insertion
          14.3.2     Variable statement
          14.7.4.4   Loop variables
          9.5        Jobs
          27.7.5.3   Await
          14.13      Labelled statements
          16.1.7     Global declarations
          10.2.11    Function declarations
          23.1.1     Array
          21.4.2     Date
          19.2.5     parseInt
          19.2.4     parseFloat
          21.1.2.2   Number.isFinite
          21.1.2.3   Number.isInteger
          21.1.2.4   Number.isNaN
          21.1.3.3   Number.prototype.toFixed
          21.1.3.5   Number.prototype.toPrecision
          21.3.2.16  Math.floor
          21.3.2.25  Math.max
          21.3.2.26  Math.min
          21.3.2.29  Math.round
          21.4.3.2   Date.parse
          21.4.3.4   Date.UTC
          21.4.4.3   Date.prototype.getDay
          21.4.4.8   Date.prototype.getMonth
          21.4.4.20  Date.prototype.setDate
          21.4.4.25  Date.prototype.setMonth
          20.1.2.15  Object.is
          20.1.2.19  Object.keys
          22.1.3.19  String.prototype.replace
          22.1.3.23  String.prototype.split
          22.1.3.25  String.prototype.substring
          22.2.6.2   RegExp.prototype.exec
          23.1.3.6   Array.prototype.every
          23.1.3.7   Array.prototype.fill
          23.1.3.8   Array.prototype.filter
          23.1.3.9   Array.prototype.find
          23.1.3.15  Array.prototype.forEach
          23.1.3.17  Array.prototype.indexOf
          23.1.3.18  Array.prototype.join
          23.1.3.21  Array.prototype.map
          23.1.3.24  Array.prototype.reduce
          23.1.3.29  Array.prototype.some
          23.1.3.30  Array.prototype.sort
          25.5.2     JSON.stringify
          """);

  private CitedClauses() {}
}
