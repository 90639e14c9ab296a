// The paths that a Rust file names. It reads tokens and not syntax, so what a macro makes up is not seen.

const TOKEN = new RegExp(
  [
    /\/\/.*|\/\*[^]*?\*\//, // comments
    /b?r(#*)"[^]*?"\1|"(?:\\[^]|[^"\\])*"|'(?:\\.[^']*|[^'\\])'/u, // strings and characters
    /(?<code>#\[cfg\((?:all\()?test\b[^\]]*\]|\w+|::|\S)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gu",
);

const isName = (/** @type {string} */ token) => /^\w+$/.test(token ?? "");

/**
 * Takes `a::b` or `a::{b, c::d as e}` from the front of the tokens.
 * @param {string[]} tokens @param {string[]} stem
 * @returns {string[][]}
 */
function takePaths(tokens, stem = []) {
  if (tokens[0] === "{") {
    const paths = [];
    while (tokens.length && tokens.shift() !== "}") {
      paths.push(...(isName(tokens[0]) ? takePaths(tokens, stem) : []));
      while (tokens.length && ![",", "}"].includes(tokens[0])) tokens.shift();
    }
    return paths;
  }
  if (!isName(tokens[0])) return [stem];
  const path = [...stem, ...tokens.splice(0, 1)];
  if (tokens[0] !== "::") return [path];
  tokens.shift();
  return takePaths(tokens, path);
}

/**
 * @param {string} source
 * @returns {{ paths: { path: string[], within: string[] }[], testFiles: string[] }} each path, with the inline modules
 *   around it, leaving out modules of tests; and the names of those that are files of their own
 */
export function readPaths(source) {
  const tokens = [...source.matchAll(TOKEN)].flatMap((match) => match.groups?.code ?? []);
  const paths = [];
  const testFiles = [];
  /** @type {{ module?: string, isTest?: boolean }[]} */
  const blocks = [];
  let isTest = false;
  while (tokens.length) {
    if (tokens[0] === "use" || (isName(tokens[0]) && tokens[1] === "::")) {
      if (tokens[0] === "use") tokens.shift();
      const found = takePaths(tokens);
      const within = blocks.flatMap(({ module }) => module ?? []);
      if (!isTest && !blocks.some((block) => block.isTest)) paths.push(...found.map((path) => ({ path, within })));
      continue;
    }
    const token = tokens.shift();
    if (token?.startsWith("#[cfg")) isTest = true;
    if (token === "mod" && tokens[1] === ";" && isTest) testFiles.push(tokens[0]);
    if (token === "mod" && tokens[1] === "{") blocks.push({ module: tokens.splice(0, 2)[0], isTest });
    if (token === "{") blocks.push({ isTest });
    if (token === "}") blocks.pop();
    if (["mod", "{", "}", ";"].includes(token ?? "")) isTest = false;
  }
  return { paths, testFiles };
}
