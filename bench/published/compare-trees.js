// Each line of input is a source type, a file and our tree of it as JSON, with tabs between them.
// Prints one line for each: "same", or the first difference from acorn's tree.
"use strict";
const fs = require("fs");
const acorn = require("acorn");

// What JSON cannot hold is null in our tree.
function plain(value) {
  return value instanceof RegExp || typeof value === "bigint" || value === Infinity ? null : value;
}

function difference(expected, actual) {
  const pending = [[expected, actual, "the root", expected]];
  while (pending.length > 0) {
    const [written, ours, key, parent] = pending.pop();
    const theirs = plain(written);
    const isObject = (value) => typeof value === "object" && value !== null;
    if (isObject(theirs) && isObject(ours) && Array.isArray(theirs) === Array.isArray(ours)) {
      for (const name of new Set([...Object.keys(theirs), ...Object.keys(ours)])) {
        pending.push([theirs[name], ours[name], name, theirs.type ? theirs : parent]);
      }
    } else if (theirs !== ours) {
      const shown = (value) => (isObject(value) ? "an object" : JSON.stringify(value));
      return `${key} of the ${parent.type} at ${parent.start} is ${shown(ours)}, not ${shown(theirs)}`;
    }
  }
  return "same";
}

for (const line of fs.readFileSync(0, "utf8").split(/\r?\n/).filter(Boolean)) {
  const [sourceType, file, tree] = line.split("\t");
  const expected = acorn.parse(fs.readFileSync(file, "utf8"), { ecmaVersion: "latest", sourceType });
  console.log(difference(expected, JSON.parse(fs.readFileSync(tree, "utf8"))));
}
