customer.email.split('@')[1].length > 9
