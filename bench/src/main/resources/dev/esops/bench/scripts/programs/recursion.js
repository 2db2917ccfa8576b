// Plain calls: Fibonacci's numbers, and the ways to pay an amount in coins.
(function () {
  function fib(n) {
    return n < 2 ? n : fib(n - 1) + fib(n - 2);
  }
  function ways(amount, coins, from) {
    if (amount === 0) return 1;
    if (amount < 0 || from === coins.length) return 0;
    return ways(amount - coins[from], coins, from) + ways(amount, coins, from + 1);
  }
  return fib(depth) + ways(depth * 2, [10, 5, 2, 1], 0);
})()
