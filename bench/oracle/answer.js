// Reads one script to a line and prints what each one's completion value settles to, a line of text.
// Any arguments are files to run first.
const fs = require('node:fs');
const vm = require('node:vm');
const lines = fs.readFileSync(0, 'utf8').split('\n').filter(Boolean);

/** es-abstract's operations, corrected in the two places where they depart from the text. */
function corrected(operations) {
  const fixed = { ...operations };
  // Step 4 of each is a mathematical modulo, which has no negative zero.
  for (const name of ['ToInt8', 'ToUint8', 'ToInt16', 'ToUint16', 'ToInt32', 'ToUint32']) {
    if (name in operations) fixed[name] = (value) => operations[name](value) + 0;
  }
  // Up to ES2021 the text's word for "no integer" is NaN. esops gives undefined in every edition.
  if ('StringToBigInt' in operations) {
    fixed.StringToBigInt = (text) => {
      const integer = operations.StringToBigInt(text);
      return Number.isNaN(integer) ? undefined : integer;
    };
  }
  // ES2025 7.1.13: a string that is not an integer is a SyntaxError, not a TypeError.
  for (const name of ['ToBigInt', 'ToBigInt64', 'ToBigUint64']) {
    if (!(name in operations)) continue;
    fixed[name] = (value) => {
      const primitive = operations.ToPrimitive(value, Number);
      if (typeof primitive === 'string' && fixed.StringToBigInt(primitive) === undefined) {
        throw new SyntaxError();
      }
      return operations[name](primitive);
    };
  }
  return fixed;
}

// Each edition's are a global, such as ES2019, and those on objects another, such as OBJECTS_ES2019.
for (const edition of [5, 2015, 2016, 2017, 2018, 2019, 2020, 2021, 2022, 2023, 2024, 2025]) {
  const lazily = (name, make) => {
    let made;
    Object.defineProperty(globalThis, name, { get: () => (made ??= make()) });
  };
  const operations = () => require(`es-abstract/es${edition}`);
  lazily(`ES${edition}`, () => corrected(operations()));
  lazily(`OBJECTS_ES${edition}`, () => require('./objects.js')(operations(), edition));
}

// ES2025 7.2.12: a string is read as a BigInt when compared with one. Node reads it as a number if
// it came from an object on the right, so that object is converted beforehand.
globalThis.order = (left, compare, right) => {
  const x = ES2025.ToPrimitive(left, Number);
  return compare(x, typeof x === 'bigint' ? ES2025.ToPrimitive(right, Number) : right);
};
const withOrder = (line) =>
  line.replaceAll('/*order*/', 'order').replace(/\/\*by\*\/([<>]=?)/g, ', (x, y) => x $1 y,');

for (const file of process.argv.slice(2)) {
  vm.runInThisContext(fs.readFileSync(file, 'utf8'));
}
(async () => {
  const answers = [];
  for (const line of lines) {
    answers.push(await vm.runInThisContext(withOrder(line)));
  }
  console.log(answers.join('\n'));
})();
