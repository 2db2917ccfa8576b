customer.email.replace(/^\s+|\s+$/g, '').replace(/^(.)[^@]*@/, '$1***@')
