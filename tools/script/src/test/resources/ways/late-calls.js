// Calls in ES1 to ES3, which read the function after the arguments. A script a line.

// The arguments change what is called.
function f() { return 1 } function g() { return 2 } f(f = g)
function f() { return 1 } function g() { return 2 } function h(k) { return k(k = g) } h(f)
function f() { return 1 } function g() { return 2 } var o = new Object(); o.k = f; o.k(o.k = g) + ' ' + o['k'](o.k = f)
function f() { return 1 } function g() { return 2 } var o = new Object(), p = new Object(); o.k = f; p.k = g; o.k(o = p)
function g() { return 2 } var a = new Array(1, 2); a.join(a.join = g)
function g() { return 2 } 'abc'.charAt(String.prototype.charAt = g)
function g() { return this == Math } Math.abs(Math.abs = g)
function g() { return 2 } Math.abs((Math = g, -3))
function g() { return 2 } parseInt(parseInt = g)
parseInt(log(delete parseInt))
function g() { return 2 } late(late = g)
function g() { return 2 } log(log = g)

// What fails, and after which side effects.
missing(log(1))
m.missing(log(1))
m.missing.p(log(1))
n(log(1))
var k = new Object(); function name() { log('key'); return 'charAt' } k.toString = name; s[k](log(0))
(0, m.p)(log(1))

// The value of this.
var top = this; function f() { return this == top } var g = f; f() + ' ' + (0, g)()
function f() { return typeof this } String.prototype.f = f; Number.prototype.f = f; 'a'.f() + (1).f()
var top = this, value = Object.prototype.valueOf; value() == top
function f(value) { return value() } f(Object.prototype.valueOf) == this
var o = new Object(); function f() { return this == o } o.k = f; with (o) k()

// Built-ins.
Math.max(n, 2) + Math.floor(n / 2) + parseFloat(s) + s.indexOf('b') + s.toUpperCase() + list.join('-')

// Declarations that the edition lets a script delete.
var x = n; log(delete x); log(typeof x); x = 3; x
function f() { return 1 } log(f()); log(delete f); typeof f
var x = 1; function drop() { return delete x } for (var i = 0; i < 3; i++) { log(typeof x); log(drop()) }
s.substring(1) + s.substring(n, 1) + s.charAt(n) + s.charCodeAt(0) + parseInt(s) + parseInt('010') + Number(s)
