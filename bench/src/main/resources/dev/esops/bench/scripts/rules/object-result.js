({
  approved: order.subtotal <= customer.account.limit,
  queue: order.subtotal > 300 ? 'review' : 'automatic',
  points: Math.floor(order.subtotal / 10),
  notify: [customer.email, order.shipping.method]
})
