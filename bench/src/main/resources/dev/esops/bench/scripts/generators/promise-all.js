// Many short chains, gathered by Promise.all.
(function () {
  var result = {};
  Promise.all(numbers.map(n => new Promise(resolve => resolve(n)).then(n => n * 2)))
    .then(all => { result.sum = all.reduce((a, b) => a + b); });
  return result;
})()
