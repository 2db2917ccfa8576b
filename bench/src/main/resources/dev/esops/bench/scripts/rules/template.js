`Dear ${customer.name.first}, order ${order.id} with ${order.items.length} items is ${order.status}.`
