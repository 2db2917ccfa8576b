// Closures: a pipeline of small functions, some with state of their own.
(function () {
  const scale = factor => x => x * factor;
  const clamp = (low, high) => x => (x < low ? low : x > high ? high : x);
  const compose = (f, g) => x => g(f(x));
  function smooth(weight) {
    let average = 0;
    return x => (average += (x - average) * weight);
  }

  const pipeline = [scale(0.1), clamp(5, 80), smooth(0.25), scale(2)].reduce(compose);
  let above = 0;
  for (let i = 0; i < numbers.length; i++) {
    if (pipeline(numbers[i]) > 95) above++;
  }
  return above;
})()
