Object.keys(customer.consents).filter(name => customer.consents[name]).length >= 2
