package dev.esops.es2019;

import dev.esops.common.ClauseTable;

/** Where the text defines the built-ins and rules that reasons cite. */
final class CitedClauses {
  static final ClauseTable TABLE =
      new ClauseTable(
          """
          es2019
          11.9       Automatic semicolon insertion
          13.3.2     Variable statement
          13.7.4.9   Loop variables
          8.4        Jobs
          6.2.3.1    Await
          13.13      Labelled statements
          15.1.11    Global declarations
          9.2.15     Function declarations
          22.1.1     Array
          20.3.2     Date
          18.2.5     parseInt
          18.2.4     parseFloat
          20.1.2.2   Number.isFinite
          20.1.2.3   Number.isInteger
          20.1.2.4   Number.isNaN
          20.1.3.3   Number.prototype.toFixed
          20.1.3.5   Number.prototype.toPrecision
          20.2.2.16  Math.floor
          20.2.2.24  Math.max
          20.2.2.25  Math.min
          20.2.2.28  Math.round
          20.3.3.2   Date.parse
          20.3.3.4   Date.UTC
          20.3.4.3   Date.prototype.getDay
          20.3.4.8   Date.prototype.getMonth
          20.3.4.20  Date.prototype.setDate
          20.3.4.25  Date.prototype.setMonth
          19.1.2.13  Object.is
          19.1.2.17  Object.keys
          21.1.3.16  String.prototype.replace
          21.1.3.19  String.prototype.split
          21.1.3.21  String.prototype.substring
          21.2.5.2   RegExp.prototype.exec
          22.1.3.5   Array.prototype.every
          22.1.3.6   Array.prototype.fill
          22.1.3.7   Array.prototype.filter
          22.1.3.8   Array.prototype.find
          22.1.3.12  Array.prototype.forEach
          22.1.3.14  Array.prototype.indexOf
          22.1.3.15  Array.prototype.join
          22.1.3.18  Array.prototype.map
          22.1.3.21  Array.prototype.reduce
          22.1.3.26  Array.prototype.some
          22.1.3.27  Array.prototype.sort
          24.5.2     JSON.stringify
          """);

  private CitedClauses() {}
}
