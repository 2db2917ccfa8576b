// Arrays: a sieve of primes, and the edit distance between two pieces of text.
(function () {
  function countPrimes(limit) {
    var composite = [];
    for (var i = 0; i <= limit; i++) composite.push(false);
    var count = 0;
    for (var n = 2; n <= limit; n++) {
      if (composite[n]) continue;
      count++;
      for (var multiple = n * n; multiple <= limit; multiple += n) composite[multiple] = true;
    }
    return count;
  }
  function editDistance(a, b) {
    var above = [];
    for (var j = 0; j <= b.length; j++) above[j] = j;
    for (var i = 1; i <= a.length; i++) {
      var row = [i];
      for (j = 1; j <= b.length; j++) {
        var cost = a[i - 1] === b[j - 1] ? 0 : 1;
        row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + cost);
      }
      above = row;
    }
    return above[b.length];
  }
  return countPrimes(depth * 30) * 100 + editDistance(text.substring(0, 16), text.substring(40, 56));
})()
