Object.prototype.toString.call(order.items) === '[object Array]'
