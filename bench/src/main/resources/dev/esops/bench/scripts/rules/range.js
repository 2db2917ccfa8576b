var a = customer.age; a >= 18 && a < 65 ? 'adult' : 'other'
