Object.keys(customer.address).length
