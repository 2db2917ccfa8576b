// One script to a line, on the variables that Observation gives.

// A callback inside its method's loop
rows.map((row, i, all) => log([row.p, i, all.length]).length).join()
rows.filter(function (row) { if (row.p > 1) return true; for (const x of list) if (x == 2) return this.no; }, m).length
list.reduceRight((total, x, i) => log(total) + x + i) + list.reduce((total, ...rest) => total + rest.length, '')
list.map(function (x) { return arguments.length + typeof this + arguments[2][0]; }, 5).join()
list.map(x => () => x++).map(f => f() + f()).join()
list.some(x => { list.pop(); list[1] = 9; return log(x) === 1; }) + '' + list
[1, , n].findLast(x => log(x) === undefined) + '' + [1, , n].findIndex(x => x === undefined) + [, n].every(x => log(x))
function f(a, b) { return a + b; } list.map(f).join() + list.reduce(f, 0)
list.forEach(function thrower(x) { try { if (x != 3 && x != 1 && x != 2) null.p; } finally { log(x); } })
Array.prototype.map.call({ length: 2, 0: 1, get 1() { if (n !== 2) throw Error('getter'); } }, x => x).length
var seen; rows.forEach(row => { let k; log(k); k = seen = row; }); seen

// Paths that are remembered
m.q.p + '' + (m.q = { p: 8 }, m.q.p) + m.q.p
var t = ''; for (var i = 0; i < 3; i++) { t += m.p; if (i == 1) m = { p: i }; } t + m.p
m.p + '' + eval('m = rows[0]').p + m.p + (delete m.p, m.p)
var t = 0; for (var i = 0; i < list.length; i++) { t += list[i]; if (i == 0) list.length = 2; } t
var o = { q: m.q }; [o.q.p, (o.q = rows[0]).p, o.q.p, m.missing, m.constructor === Object, m.q?.r ?? typeof m.q]
var t = ''; for (const row of rows) { t += row.p + row.q; rows.length = 1; } t
var kept = m.q; m.q.r = 'written'; kept.r + globalThis.kept.r + (function () { return kept.r; })()
var a = 1; Object.defineProperty(globalThis, 'a', { writable: n !== 2 }); a = m; a++; a

// Results
({ p: n, q: [s, v, { r: n > 1, none: undefined, empty: null }], big: 1n })
n > 1 ? { 2: s, 1: n, p: m.p } : [m, rows, () => 1].slice(0, 2)
var x = n; ({ before: x, during: x = s, after: x, row: rows[0] })

// Formulas and constructors
[Math.max(n, s), Math.min(-0, n), Math.round(-n / 4), Math.floor(v), Math.sign(m.p), Math.abs(), Math.max(n)]
Math.abs(n) + (Math = { abs: x => 'hidden' }, Math.abs(n))
Math.max(n, (Math.max = () => 'replaced', 1)) + Math.max(n, 1)
var d = new Date(n); [d.getTime(), d instanceof Date, (d.getTime = () => 'own')(), d.getTime(), new Map([[n, s]]).get(n)]
n === 2 ? new Date(0).getUTCDay() : (Date = Array, new Date(n).length) + new Symbol()

// Texts and constant arrays
`${n}${s}${v}a${n}b${s}c${v}d${n}e${s}f${m.p}g${list}h` + s.repeat(70) + 'i' + n
[['abc', 2, null].includes(n), ['abc', '12', ''].indexOf(s, v), [NaN].includes(v), s < 13, 2 >= s, n <= 1]
if (n !== 2) Array.prototype.includes = function () { return this.push(1); }; ['a'].includes(s)

// Variables that are copied to locals
var a = 1, b = m; a += n; if (n !== 2) globalThis.a = 7; a += 1; b = a; [a, b, this.b]
var a = 1; a++; try { a++; } finally { a += n; } [a] = [a * 2]; a
var a = 1; { function set() { a = n; } set(); } a
var a = 1, n; a += n; (() => a++)(); a + Function('a *= 2; return a')() + a

// Methods of short strings
[s.trim().toLowerCase().indexOf('b'), s.includes(n), s.startsWith(''), s.endsWith('c'), (m.q ?? list).indexOf?.('p')]
['A\u03a3', '\u0130X', '\u00c0\u{10400}\ufeff', s.repeat(30)].map(t => t.toLowerCase().trim() + t.indexOf(s)).join()
(n === 2 ? s : list).includes('b') + s.indexOf('c', 1)
[s.slice(1), s.slice(n, -1), s.substring(n, 1), s.charAt(n), s.charCodeAt(n), s.toUpperCase(), s.slice(), s.charAt()].join('|')
const at = [0, -0.5, 1.5, -1.5, 3, -9, Infinity, -Infinity, NaN]; at.map(x => at.map(y => s.slice(x, y) + s.substring(x, y))) + at.map(x => s.charAt(x) + s.charCodeAt(x) + s.slice(x))
['\u00df', '\u00ff', 'a\u{10428}', 'az'].map(t => t.toUpperCase()).join()
var t = s.trim(); m.p = t.slice(0, 2); [typeof t, t === s, t.length, m.p, t.indexOf('b') + 1, JSON.stringify(globalThis.t)].join()
s.slice((String.prototype.slice = () => 'replaced', 1)) + s.slice(1)

// Numbers to and from text
[n.toFixed?.(1), m.p?.toFixed?.(), (n * 1.005).toFixed(2), (-n / 8).toFixed(2), (n * 1e21).toFixed(1), (n / 0 - 1 / 0).toFixed(1)].join()
[0, 1.9, 20, 21, 100, -0.5, -1, 101].forEach(digits => log((n * 0.625).toFixed(digits)))
['12', '012', '0x1f', '-7', ' 8', '9px', '', '12345678901234567891', '1e3', '.5', 'Infinity', s].map(t => [parseInt(t), parseInt(t, 10), parseInt(t, 16), parseInt(t, 0), parseFloat(t), Number(t), Math.abs(t)]).join(';')
[parseInt(s, n), parseInt(n), parseFloat(s), Number(s), Number(v), Number(n), Number.parseInt(s)].join()

// Searches of short arrays and lists
[list.indexOf('b'), list.includes('c'), list.includes(s), rows.indexOf(s), s.split(',').indexOf('\u00e9'), [, s].indexOf(s)].join()
list.indexOf((list[0] = 'first')) + '' + list.includes('first')
Array.prototype[0] = s; [, 'a'].indexOf(s)
[Array.isArray(list), Array.isArray(m), Array.isArray(s), Array.isArray(v), Array.isArray([]), typeof list, typeof m.q].join()
const xs = [n, s, '', ' 2', '2', 2, 5e-324, '1e-323', -0, Infinity, 'Infinity', v]; xs.map(x => xs.map(y => +(x < y) + 2 * (x <= y) + 4 * (x > y) + 8 * (x >= y)).join()).join(';')
var long = s.repeat(60); long += n; [long.charAt(150), long.slice(1).charCodeAt(149.5), long.charAt(-0.5), long.charCodeAt(999)].join()

// Calls whose few arguments are passed with no array
function f(a, b, c) { return [a, b, c].map(x => typeof x).join(); } [f(), f(n), f(s, v), f(m, list, n + 1), f(1, 2, 3, 4)].join(';')
function f(a) { return arguments.length + typeof arguments[2]; } function g(a, ...rest) { return rest.length; } f(n, s, m) + f() + g(n, s)
function f(a, c, b = c) { return a + b; } function g(a, a) { return a; } var x = n; g(1) + g(x, s) + f(x, x++) + f(x, x = s, x)
function set(o, key) { o[key] = 'written'; return o; } set(m, 'p') === m && set(list, 0)[0] + m.p + list[0]
function keep(a, b) { return () => [a++, b.p]; } var next = keep(n, m); next() + ';' + next()
var f = n === 2 ? (a, b) => a + b : v === null ? Math.max : log; f(n, 3) + f(s)
function down(k, text) { if (k == 0) throw Error(text); return down(k - 1, text + k); } down(3, s)

// Members that are listed at once
[JSON.stringify(m), Object.entries(m.q ?? {}).length, Object.keys(rows[0]), (m.p = 4, JSON.stringify([m, rows]))].join(';')
['p' in m, 'none' in m, 'toString' in m, '0' in m, 'length' in list, 'p' in rows[0], (delete m.p, 'p' in m), 'p' in s].join()
if (n !== 2) Object.prototype.added = 1; 'added' in m
[m.hasOwnProperty('p'), m.hasOwnProperty('none'), m.valueOf() === m, (m.hasOwnProperty = () => 'own', m.hasOwnProperty('p')), rows[0].toString(), m.toString()].join()
[Math.max(n, 1, s.length, -0), Math.min(0, n, -0, v), s.lastIndexOf('b'), s.lastIndexOf('')].join()
const at = [0, 0.5, 1.5, -1, 2, 9, Infinity, -Infinity]; at.map(x => s.substr(x) + at.map(y => s.substr(x, y))).join('|')
[list.join(s), s.split('').join('-'), [].join('-'), [s, , s].join('-'), ['a', 'b'].join(s), [s.repeat(90), s].join('')].join('|')
// A failure after a pause, outside the try in which the generator paused.
function* g() { try { yield 1 } finally { log('finally') } null.x } var it = g(); it.next(); try { it.next() } catch (e) { log(e) }
