var t = 0; order.items.forEach(function (i) { t += i.price * i.quantity; }); t > 100
