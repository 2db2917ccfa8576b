customer.name.last + ', ' + customer.name.first.charAt(0) + '. (' + customer.address.city + ', ' + customer.age + ')'
