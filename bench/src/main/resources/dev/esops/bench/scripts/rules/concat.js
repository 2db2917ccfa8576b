customer.tags.concat(['x']).length
