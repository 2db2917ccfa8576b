customer.address.country == 'NL' && order.subtotal * (1 + order.taxRate) > customer.account.limit
  || customer.age >= '18' && order.items.length > 4 && order.shipping.method != 'pickup'
