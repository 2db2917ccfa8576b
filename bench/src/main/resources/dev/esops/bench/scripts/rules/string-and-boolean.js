String(order.subtotal).length + Boolean(order.coupon)
