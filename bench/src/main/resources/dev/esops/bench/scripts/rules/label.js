'Total: ' + order.subtotal.toFixed(2) + ' EUR'
