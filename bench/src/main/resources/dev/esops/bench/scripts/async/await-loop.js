// An async function that awaits another in a loop. Its jobs fill in the result.
(function () {
  const result = {};
  const price = async n => n * 2;
  (async () => {
    let sum = 0;
    for (const n of numbers) sum += await price(n);
    result.sum = sum;
  })();
  return result;
})()
