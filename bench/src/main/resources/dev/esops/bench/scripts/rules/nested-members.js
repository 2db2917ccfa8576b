customer.address.country === 'NL' && customer.account.balance > 100 && order.shipping.method !== 'pickup'
