/^EU-/.test(order.id)
