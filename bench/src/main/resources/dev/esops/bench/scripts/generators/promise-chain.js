// One long chain of then, with a rejection now and again. Its jobs fill in the result.
(function () {
  var result = {}, chain = Promise.resolve(0);
  numbers.forEach(function (n, i) {
    chain = chain.then(sum => sum + n);
    if (i % 16 === 0) chain = chain.then(sum => Promise.reject(sum)).catch(sum => sum + 1);
  });
  chain.then(sum => { result.sum = sum; });
  return result;
})()
