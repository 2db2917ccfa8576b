/^[\w.+-]+@[a-z\d-]+(\.[a-z\d-]+)*\.[a-z]{2,}$/i.test(customer.email) && !/\.test$/.test(customer.email)
