customer.name.first + customer.name.last
