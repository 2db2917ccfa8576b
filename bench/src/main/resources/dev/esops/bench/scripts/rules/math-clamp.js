Math.min(Math.max(Math.round(order.shipping.weight * 1.35 + 2.5), 4), 25)
