// Generators that feed each other, read by for-of.
(function () {
  function* over(list) {
    for (let i = 0; i < list.length; i++) yield list[i];
  }
  function* above(limit, items) {
    for (var item of items) if (item > limit) yield item;
  }
  var sum = 0;
  for (var n of above(300, over(numbers))) sum += n;
  return sum;
})()
