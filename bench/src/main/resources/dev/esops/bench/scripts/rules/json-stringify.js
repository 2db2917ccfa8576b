JSON.stringify({ id: order.id, total: order.subtotal, to: customer.address, tags: customer.tags })
