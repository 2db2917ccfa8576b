// Reads one script to a line and prints each one's completion value, a line of ASCII.
const vm = require('node:vm');
const lines = require('node:fs').readFileSync(0, 'utf8').split('\n').filter(Boolean);

/** es-abstract's operations, corrected in the two places where they depart from the text. */
function corrected(operations) {
  const fixed = { ...operations };
  // Step 4 of each is a mathematical modulo, which has no negative zero.
  for (const name of ['ToInt8', 'ToUint8', 'ToInt16', 'ToUint16', 'ToInt32', 'ToUint32']) {
    fixed[name] = (value) => operations[name](value) + 0;
  }
  // ES2025 7.1.13: a string that is not an integer is a SyntaxError, not a TypeError.
  for (const name of ['ToBigInt', 'ToBigInt64', 'ToBigUint64']) {
    fixed[name] = (value) => {
      const primitive = operations.ToPrimitive(value, Number);
      if (typeof primitive === 'string' && operations.StringToBigInt(primitive) === undefined) {
        throw new SyntaxError();
      }
      return operations[name](primitive);
    };
  }
  return fixed;
}

globalThis.ES2019 = corrected(require('es-abstract/es2019'));
globalThis.ES2025 = corrected(require('es-abstract/es2025'));
console.log(lines.map((line) => vm.runInThisContext(line)).join('\n'));
