var out = []; for (var i = 0; i < order.items.length; i++) { if (order.items[i].quantity > 1) out.push(order.items[i].name); } out.length
