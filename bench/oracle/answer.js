// Reads one script to a line and prints each one's completion value, a line of ASCII.
const vm = require('node:vm');
const lines = require('node:fs').readFileSync(0, 'utf8').split('\n').filter(Boolean);
globalThis.ES2019 = require('es-abstract/es2019');
globalThis.ES2025 = require('es-abstract/es2025');
console.log(lines.map((line) => vm.runInThisContext(line)).join('\n'));
