var total = 0;
for (var i = 0; i < order.items.length; i++) {
  var item = order.items[i];
  total += item.price * item.quantity * (item.discount ? 1 - item.discount : 1);
}
total > 250
