// Needs esprima/dist/esprima.js
// Parses a small module to a tree with positions.
var source = [
  "import { round } from './money.js';",
  "const RATES = { NL: 0.21, BE: 0.21, FR: 0.2, 'US': 0 };",
  "// A cart holds lines, and knows its total.",
  "export class Cart {",
  "  constructor(country, lines = []) { this.country = country; this.lines = [...lines]; }",
  "  add({ sku, cents }, quantity) {",
  "    if (!/^[A-Z]{3}-\\d+$/.test(sku)) throw new RangeError(`Unknown article ${sku}`);",
  "    for (let i = 0; i < this.lines.length; i++) {",
  "      if (this.lines[i].sku === sku) { this.lines[i].quantity += quantity; return this; }",
  "    }",
  "    this.lines.push({ sku, cents, quantity });",
  "    return this;",
  "  }",
  "  get total() {",
  "    const net = this.lines.reduce((sum, line) => sum + line.cents * line.quantity, 0);",
  "    return round(net * (1 + (RATES[this.country] || 0)), net > 1e5 ? 0 : 2);",
  "  }",
  "}",
  "export function load(text) {",
  "  try { var saved = JSON.parse(text); } catch (error) { return null; }",
  "  switch (typeof saved) { case 'object': return new Cart(saved.country, saved.lines); default: return null; }",
  "}"
].join("\n");

function work() {
  return esprima.parseModule(source, { range: true, loc: true });
}
