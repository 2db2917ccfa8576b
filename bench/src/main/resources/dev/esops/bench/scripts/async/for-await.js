// An async generator, read by for await.
(function () {
  const result = {};
  async function* pages() {
    for (let i = 0; i < numbers.length; i += 2) yield numbers.slice(i, i + 2);
  }
  (async () => {
    let sum = 0;
    for await (const page of pages()) sum += page[0];
    result.sum = sum;
  })();
  return result;
})()
