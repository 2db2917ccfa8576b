// For each line "script<TAB>path" or "module<TAB>path", prints the lowest ecmaVersion that acorn
// accepts the file with.
const acorn = require("acorn");
const fs = require("fs");

const versions = [3, 5, ...Array.from({ length: 12 }, (_, i) => 2015 + i)];

function accepts(source, sourceType, ecmaVersion) {
  try {
    // By default acorn lets ES3 have reserved words as names, which the text does not.
    acorn.parse(source, { ecmaVersion, sourceType, allowReserved: ecmaVersion === 3 && "never" });
    return true;
  } catch (error) {
    if (error instanceof SyntaxError) return false;
    throw error;
  }
}

for (const line of fs.readFileSync(0, "utf8").split(/\r?\n/).filter(Boolean)) {
  const [sourceType, path] = line.split("\t");
  const source = fs.readFileSync(path, "utf8");
  // Asked for a module, acorn reads import and export in any version.
  const candidates = versions.filter((version) => sourceType === "script" || version >= 2015);
  const lowest = candidates.find((version) => accepts(source, sourceType, version));
  console.log(lowest ? "es" + lowest : "none");
}
