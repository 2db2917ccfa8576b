customer.tags.join(',') + ':' + String(customer.age)
