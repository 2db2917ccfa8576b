order.id.lastIndexOf('-') + order.id.substr(3, 2) + order.id.length
