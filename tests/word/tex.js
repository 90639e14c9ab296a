// Works an equation as pandoc writes it in TeX, as a calculator that is set to degrees would.

const radians = (degrees) => (degrees * Math.PI) / 180;
const degrees = (radians) => (radians * 180) / Math.PI;
const FUNCTIONS = {
  sin: (x) => Math.sin(radians(x)),
  cos: (x) => Math.cos(radians(x)),
  tan: (x) => Math.tan(radians(x)),
  arcsin: (x) => degrees(Math.asin(x)),
  arccos: (x) => degrees(Math.acos(x)),
  arctan: (x) => degrees(Math.atan(x)),
  exp: Math.exp,
  ln: Math.log,
  log: Math.log10,
  min: Math.min,
  max: Math.max,
};
const FENCES = {
  "(": [")", (x) => x],
  "{": ["}", (x) => x],
  "|": ["|", Math.abs],
  "\\lceil": ["\\rceil", (x) => Math.ceil(x - 1e-9)],
  "\\lfloor": ["\\rfloor", (x) => Math.floor(x + 1e-9)],
};
const SPELLINGS = {
  "×": "\\times",
  "÷": "\\div",
  "−": "-",
  "⌈": "\\lceil",
  "⌉": "\\rceil",
  "⌊": "\\lfloor",
  "⌋": "\\rfloor",
};

export function work(tex) {
  const bare = tex
    .replaceAll("log₁₀", "log")
    .replaceAll(/\\text\{([^}]*)\}/g, " $1 ")
    .replaceAll(/\\left|\\right|\\[ ,]|°/g, " ");
  const tokens = bare.match(/\\?[a-z]+|[\d.]+|\S/gi).map((token) => SPELLINGS[token] ?? token);
  const take = (wanted) => tokens[0] === wanted && tokens.shift();
  const closed = (value, closer) => {
    if (!take(closer)) throw new Error(`${closer} is missing in ${tex}`);
    return value;
  };
  function sum(closer) {
    let total = take("-") ? -product(closer) : product(closer);
    while (["+", "-"].includes(tokens[0])) total += (tokens.shift() === "+" ? 1 : -1) * product(closer);
    return total;
  }
  function product(closer) {
    let total = power();
    while (tokens.length > 0 && ![closer, "+", "-", ","].includes(tokens[0])) {
      if (take("\\div")) total /= power();
      else {
        take("\\times");
        total *= power();
      }
    }
    return total;
  }
  function power() {
    const base = operand();
    return take("^") ? base ** operand() : base;
  }
  function operand() {
    const token = tokens.shift();
    const call = FUNCTIONS[token.replace("\\", "")];
    if (/^\d/.test(token)) return Number(token);
    if (token === "\\pi") return Math.PI;
    if (token === "\\frac") return operand() / operand();
    if (token === "\\sqrt") {
      const order = take("[") ? closed(sum("]"), "]") : 2;
      return operand() ** (1 / order);
    }
    if (token in FENCES) return FENCES[token][1](closed(sum(FENCES[token][0]), FENCES[token][0]));
    if (!call) throw new Error(`${token} is no number, in ${tex}`);
    const isGrouped = take("{");
    const values = [closed(0, "(") + sum(")")];
    while (take(",")) values.push(sum(")"));
    closed(0, ")");
    return isGrouped ? closed(call(...values), "}") : call(...values);
  }
  const value = sum();
  if (tokens.length > 0) throw new Error(`${tokens[0]} is left over in ${tex}`);
  return value;
}
