(order.subtotal * (1 + order.taxRate) + order.shipping.cost).toFixed(2)
