Math.max(order.subtotal, customer.account.limit, 50)
