// A generator that is sent values, driven by hand.
(function () {
  function* average() {
    var sum = 0, count = 0;
    while (true) {
      sum += yield count && sum / count;
      count++;
    }
  }
  var running = average(), last;
  running.next();
  for (var i = 0; i < numbers.length; i++) last = running.next(numbers[i]).value;
  return last;
})()
