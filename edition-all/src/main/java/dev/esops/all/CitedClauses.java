package dev.esops.all;

import dev.esops.common.ClauseTable;
import java.util.Optional;

/** Where the texts define the built-ins and rules that reasons cite. */
final class CitedClauses {
  private static final ClauseTable OLDER =
      new ClauseTable(
          """
          es2        es2015     es2016     es2017     es2018
          7.8        11.9       11.9       11.9       11.9       Automatic semicolon insertion
          12.2       13.3.2     13.3.2     13.3.2     13.3.2     Variable statement
          -          13.7.4.9   13.7.4.9   13.7.4.9   13.7.4.9   Loop variables
          -          8.4        8.4        8.4        8.4        Jobs
          -          -          -          25.5.5.3   6.2.3.1    Await
          -          13.13      13.13      13.13      13.13      Labelled statements
          10.1.3     15.1.8     15.1.11    15.1.11    15.1.11    Global declarations
          10.1.3     9.2.12     9.2.12     9.2.12     9.2.15     Function declarations
          15.4.2     22.1.1     22.1.1     22.1.1     22.1.1     Array
          15.9.3     20.3.2     20.3.2     20.3.2     20.3.2     Date
          15.1.2.2   18.2.5     18.2.5     18.2.5     18.2.5     parseInt
          15.1.2.3   18.2.4     18.2.4     18.2.4     18.2.4     parseFloat
          -          20.1.2.2   20.1.2.2   20.1.2.2   20.1.2.2   Number.isFinite
          -          20.1.2.3   20.1.2.3   20.1.2.3   20.1.2.3   Number.isInteger
          -          20.1.2.4   20.1.2.4   20.1.2.4   20.1.2.4   Number.isNaN
          -          20.1.3.3   20.1.3.3   20.1.3.3   20.1.3.3   Number.prototype.toFixed
          -          20.1.3.5   20.1.3.5   20.1.3.5   20.1.3.5   Number.prototype.toPrecision
          15.8.2.9   20.2.2.16  20.2.2.16  20.2.2.16  20.2.2.16  Math.floor
          15.8.2.11  20.2.2.24  20.2.2.24  20.2.2.24  20.2.2.24  Math.max
          15.8.2.12  20.2.2.25  20.2.2.25  20.2.2.25  20.2.2.25  Math.min
          15.8.2.15  20.2.2.28  20.2.2.28  20.2.2.28  20.2.2.28  Math.round
          15.9.4.2   20.3.3.2   20.3.3.2   20.3.3.2   20.3.3.2   Date.parse
          -          20.3.3.4   20.3.3.4   20.3.3.4   20.3.3.4   Date.UTC
          15.9.5.12  20.3.4.3   20.3.4.3   20.3.4.3   20.3.4.3   Date.prototype.getDay
          15.9.5.8   20.3.4.8   20.3.4.8   20.3.4.8   20.3.4.8   Date.prototype.getMonth
          15.9.5.32  20.3.4.20  20.3.4.20  20.3.4.20  20.3.4.20  Date.prototype.setDate
          15.9.5.34  20.3.4.25  20.3.4.25  20.3.4.25  20.3.4.25  Date.prototype.setMonth
          -          19.1.2.10  19.1.2.10  19.1.2.12  19.1.2.12  Object.is
          -          19.1.2.14  19.1.2.14  19.1.2.16  19.1.2.16  Object.keys
          -          21.1.3.14  21.1.3.14  21.1.3.16  21.1.3.16  String.prototype.replace
          15.5.4.8   21.1.3.17  21.1.3.17  21.1.3.19  21.1.3.19  String.prototype.split
          -          21.1.3.19  21.1.3.19  21.1.3.21  21.1.3.21  String.prototype.substring
          -          21.2.5.2   21.2.5.2   21.2.5.2   21.2.5.2   RegExp.prototype.exec
          -          22.1.3.5   22.1.3.5   22.1.3.5   22.1.3.5   Array.prototype.every
          -          22.1.3.6   22.1.3.6   22.1.3.6   22.1.3.6   Array.prototype.fill
          -          22.1.3.7   22.1.3.7   22.1.3.7   22.1.3.7   Array.prototype.filter
          -          22.1.3.8   22.1.3.8   22.1.3.8   22.1.3.8   Array.prototype.find
          -          22.1.3.10  22.1.3.10  22.1.3.10  22.1.3.10  Array.prototype.forEach
          -          22.1.3.11  22.1.3.12  22.1.3.12  22.1.3.12  Array.prototype.indexOf
          15.4.4.3   22.1.3.12  22.1.3.13  22.1.3.13  22.1.3.13  Array.prototype.join
          -          22.1.3.15  22.1.3.16  22.1.3.16  22.1.3.16  Array.prototype.map
          -          22.1.3.18  22.1.3.19  22.1.3.19  22.1.3.19  Array.prototype.reduce
          -          22.1.3.23  22.1.3.24  22.1.3.24  22.1.3.24  Array.prototype.some
          15.4.4.5   22.1.3.24  22.1.3.25  22.1.3.25  22.1.3.25  Array.prototype.sort
          -          24.3.2     24.3.2     24.5.2     24.5.2     JSON.stringify
          """);

  private static final ClauseTable NEWER =
      new ClauseTable(
          """
          es2020     es2021     es2022     es2023     es2024     es2026
          11.9       12.9       12.9       12.10      12.10      12.10      Automatic semicolon insertion
          13.3.2     14.3.2     14.3.2     14.3.2     14.3.2     14.3.2     Variable statement
          13.7.4.9   14.7.4.4   14.7.4.4   14.7.4.4   14.7.4.4   14.7.4.4   Loop variables
          8.4        9.4        9.5        9.5        9.5        9.5        Jobs
          6.2.3.1    6.2.3.1    6.2.3.1    27.7.5.3   27.7.5.3   27.7.5.3   Await
          13.13      14.13      14.13      14.13      14.13      14.13      Labelled statements
          15.1.11    16.1.7     16.1.7     16.1.7     16.1.7     16.1.7     Global declarations
          9.2.10     10.2.10    10.2.11    10.2.11    10.2.11    10.2.11    Function declarations
          22.1.1     23.1.1     23.1.1     23.1.1     23.1.1     23.1.1     Array
          20.4.2     21.4.2     21.4.2     21.4.2     21.4.2     21.4.2     Date
          18.2.5     19.2.5     19.2.5     19.2.5     19.2.5     19.2.5     parseInt
          18.2.4     19.2.4     19.2.4     19.2.4     19.2.4     19.2.4     parseFloat
          20.1.2.2   21.1.2.2   21.1.2.2   21.1.2.2   21.1.2.2   21.1.2.2   Number.isFinite
          20.1.2.3   21.1.2.3   21.1.2.3   21.1.2.3   21.1.2.3   21.1.2.3   Number.isInteger
          20.1.2.4   21.1.2.4   21.1.2.4   21.1.2.4   21.1.2.4   21.1.2.4   Number.isNaN
          20.1.3.3   21.1.3.3   21.1.3.3   21.1.3.3   21.1.3.3   21.1.3.3   Number.prototype.toFixed
          20.1.3.5   21.1.3.5   21.1.3.5   21.1.3.5   21.1.3.5   21.1.3.5   Number.prototype.toPrecision
          20.3.2.16  21.3.2.16  21.3.2.16  21.3.2.16  21.3.2.16  21.3.2.16  Math.floor
          20.3.2.24  21.3.2.24  21.3.2.24  21.3.2.24  21.3.2.24  21.3.2.25  Math.max
          20.3.2.25  21.3.2.25  21.3.2.25  21.3.2.25  21.3.2.25  21.3.2.26  Math.min
          20.3.2.28  21.3.2.28  21.3.2.28  21.3.2.28  21.3.2.28  21.3.2.29  Math.round
          20.4.3.2   21.4.3.2   21.4.3.2   21.4.3.2   21.4.3.2   21.4.3.2   Date.parse
          20.4.3.4   21.4.3.4   21.4.3.4   21.4.3.4   21.4.3.4   21.4.3.4   Date.UTC
          20.4.4.3   21.4.4.3   21.4.4.3   21.4.4.3   21.4.4.3   21.4.4.3   Date.prototype.getDay
          20.4.4.8   21.4.4.8   21.4.4.8   21.4.4.8   21.4.4.8   21.4.4.8   Date.prototype.getMonth
          20.4.4.20  21.4.4.20  21.4.4.20  21.4.4.20  21.4.4.20  21.4.4.20  Date.prototype.setDate
          20.4.4.25  21.4.4.25  21.4.4.25  21.4.4.25  21.4.4.25  21.4.4.25  Date.prototype.setMonth
          19.1.2.13  20.1.2.13  20.1.2.14  20.1.2.14  20.1.2.15  20.1.2.15  Object.is
          19.1.2.17  20.1.2.17  20.1.2.18  20.1.2.18  20.1.2.19  20.1.2.19  Object.keys
          21.1.3.17  22.1.3.17  22.1.3.18  22.1.3.18  22.1.3.19  22.1.3.19  String.prototype.replace
          21.1.3.20  22.1.3.21  22.1.3.22  22.1.3.22  22.1.3.23  22.1.3.23  String.prototype.split
          21.1.3.22  22.1.3.23  22.1.3.24  22.1.3.24  22.1.3.25  22.1.3.25  String.prototype.substring
          21.2.5.2   22.2.5.2   22.2.5.2   22.2.6.2   22.2.6.2   22.2.6.2   RegExp.prototype.exec
          22.1.3.5   23.1.3.5   23.1.3.6   23.1.3.6   23.1.3.6   23.1.3.6   Array.prototype.every
          22.1.3.6   23.1.3.6   23.1.3.7   23.1.3.7   23.1.3.7   23.1.3.7   Array.prototype.fill
          22.1.3.7   23.1.3.7   23.1.3.8   23.1.3.8   23.1.3.8   23.1.3.8   Array.prototype.filter
          22.1.3.8   23.1.3.8   23.1.3.9   23.1.3.9   23.1.3.9   23.1.3.9   Array.prototype.find
          22.1.3.12  23.1.3.12  23.1.3.13  23.1.3.15  23.1.3.15  23.1.3.15  Array.prototype.forEach
          22.1.3.14  23.1.3.14  23.1.3.15  23.1.3.17  23.1.3.17  23.1.3.17  Array.prototype.indexOf
          22.1.3.15  23.1.3.15  23.1.3.16  23.1.3.18  23.1.3.18  23.1.3.18  Array.prototype.join
          22.1.3.18  23.1.3.18  23.1.3.19  23.1.3.21  23.1.3.21  23.1.3.21  Array.prototype.map
          22.1.3.21  23.1.3.21  23.1.3.22  23.1.3.24  23.1.3.24  23.1.3.24  Array.prototype.reduce
          22.1.3.26  23.1.3.26  23.1.3.27  23.1.3.29  23.1.3.29  23.1.3.29  Array.prototype.some
          22.1.3.27  23.1.3.27  23.1.3.28  23.1.3.30  23.1.3.30  23.1.3.30  Array.prototype.sort
          24.5.2     25.5.2     25.5.2     25.5.2     25.5.2     25.5.4     JSON.stringify
          """);

  private CitedClauses() {}

  static Optional<String> number(String editionId, String subject) {
    return OLDER.number(editionId, subject).or(() -> NEWER.number(editionId, subject));
  }
}
