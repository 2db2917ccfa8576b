Math.round(Math.pow(1 + order.taxRate, 2) * order.subtotal * 100) / 100
