customer.email.replace('@', ' at ').toUpperCase()
