(customer.preferences && customer.preferences.language) ||
  (order.coupon != null && order.coupon.region) ||
  (customer.address.state === undefined ? 'default' : customer.address.state)
