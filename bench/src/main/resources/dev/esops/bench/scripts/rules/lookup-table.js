var rates = { NL: 0.21, BE: 0.21, FR: 0.2, US: 0 }; (rates[customer.address.country] || 0.1) * order.subtotal
