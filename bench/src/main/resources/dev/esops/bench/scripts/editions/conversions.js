(customer.tags == 'vip') + (device.readings < order.id) + (order.shipping == 0) + (seats + customer.tags).length
