order.items.slice(0, 3).map(item => item.quantity + ' x ' + item.name).join(', ')
