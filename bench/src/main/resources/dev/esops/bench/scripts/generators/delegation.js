// A walk of a tree by yield*.
(function () {
  function* walk(from, to) {
    if (to - from === 1) yield numbers[from];
    else {
      var middle = (from + to) >> 1;
      yield* walk(from, middle);
      yield* walk(middle, to);
    }
  }
  var most = 0;
  for (var n of walk(0, 32)) most = (most * 31 + n) % 1009;
  return most;
})()
