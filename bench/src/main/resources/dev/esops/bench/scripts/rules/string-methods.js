customer.email.trim().toLowerCase().indexOf('@example.') > 0 && order.id.slice(0, 2) === 'EU'
