order.items
  .filter(function (item) { return item.category !== 'books'; })
  .map(function (item) { return item.price * item.quantity; })
  .reduce(function (sum, amount) { return sum + amount; }, 0)
