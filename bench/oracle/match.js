// Reads [source, flags, subject, from] to a line, and prints where each group starts and ends.
const lines = require('node:fs').readFileSync(0, 'utf8').split('\n').filter(Boolean);

function answer([source, flags, subject, from]) {
  let search, sticky;
  try {
    search = new RegExp(source, flags + 'dg');
    sticky = new RegExp(source, flags.replace('y', '') + 'dy');
  } catch {
    return 'SyntaxError';
  }
  let match = null;
  if (flags.includes('y') || !/[uv]/.test(flags)) {
    search.lastIndex = from;
    match = search.exec(subject);
  } else {
    // Node's own search also tries the middle of a surrogate pair, which AdvanceStringIndex skips.
    for (let at = from; !match && at <= subject.length; at += subject.codePointAt(at) > 0xffff ? 2 : 1) {
      sticky.lastIndex = at;
      match = sticky.exec(subject);
    }
  }
  return match ? `[${Array.from(match.indices).flatMap((span) => span ?? [-1, -1]).join(', ')}]` : 'null';
}

console.log(lines.map((line) => answer(JSON.parse(line))).join('\n'));
