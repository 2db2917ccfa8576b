var hit = order.items.filter(function (i) { return i.price > 30; })[0]; hit ? hit.name : 'none'
