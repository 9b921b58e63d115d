// One entry of an answer, as people and programs write it.

/** 1,234 is a thousand and more in one country, and a little over one in another. */
const eitherWay = /^[-+]?[1-9]\d{0,2},\d{3}$/;
const withDecimalComma = /^[-+]?(\d+|[1-9]\d{0,2}(\.\d{3})+),\d+(e[-+]?\d+)?$/i;
const withThousands = /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;

export function hasDecimalComma(text: string): boolean {
  return withDecimalComma.test(text) && !eitherWay.test(text);
}

/** An entry as a sheet wants it. Its neighbours may say which `mark` is the decimal one; in doubt it stays as it is. */
export function plainEntry(typed: string, mark?: "," | "."): string {
  const text = typed
    .trim()
    .replace(/[−–]/g, "-")
    .replace(/(\d)\.(?=e|$)/i, "$1");
  if (hasDecimalComma(text) || (mark === "," && (eitherWay.test(text) || /^[-+]?[1-9]\d{0,2}(\.\d{3})+$/.test(text)))) {
    return text.replaceAll(".", "").replace(",", ".");
  }
  return withThousands.test(text) && (mark === "." || !eitherWay.test(text)) ? text.replaceAll(",", "") : text;
}

/** Whether it is blank, or has the form of a number or of arithmetic on numbers. Nothing is evaluated. */
export function looksLikeNumber(typed: string): boolean {
  let form = plainEntry(typed)
    .replace(/[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/g, "^1")
    .replace(/\b(sqrt|abs|exp|ln|log|log10|a?(sin|cos|tan)[hd]?)\s*\(/g, "(")
    .replace(/(\d+\.?\d*|\.\d+)(e[-+]?\d+)?°?|\bpi\b|π/gi, "#")
    .replace(/([#)])√/g, "$1*")
    .replace(/√/g, "")
    .replace(/[×·]|\*\*/g, "*")
    .replace(/\s/g, "");
  for (let before = ""; form !== before;) {
    before = form;
    form = form.replace(/\([-+]?#\)|#[-+*/^][-+]?#/g, "#");
  }
  return !typed.includes("#") && /^([-+]?#|\??)$/.test(form);
}

/** Whether it may be a formula in these symbols. That is only a guess: the C++ library reads it. */
export function looksLikeFormula(typed: string, symbols: string[] = []): boolean {
  const names = [...symbols, "sqrt", "sin", "cos", "tan", "pi"].map((name) => name.replace(/[^A-Za-z\d]/g, ""));
  const spelt = new RegExp(names.sort((a, b) => b.length - a.length).join("|"), "g");
  // A name beyond ASCII, such as ν or q₀, is left to the library.
  const isOurs = (word: string): boolean => /[^\w]/.test(word) || word.replace(/_/g, "").replace(spelt, "") === "";
  const words = typed.replace(/[⁰¹²³⁴⁵⁶⁷⁸⁹]|(\d\.?)e[-+]?\d+/gi, "$1 ").match(/\p{L}[\p{L}\w₀-₉]*/gu) ?? [];
  return symbols.length > 0 && words.length > 0 && (words.every(isOurs) || /[*/^]/.test(typed));
}

/** A common factor, without the sign of multiplication that may stand at either end. */
export function plainFactor(typed: string): string {
  return plainEntry(typed.replace(/^\s*[*×x]|[*×]\s*$/g, ""));
}

/** Why an entry or a factor may not be read as it is meant; nothing, if it looks sound. */
export function doubtAbout(typed: string, isFactor = false, symbols: string[] = []): string | undefined {
  const text = isFactor ? plainFactor(typed) : plainEntry(typed);
  const quoted = `"${typed.slice(0, 30)}"`;
  // A paste from a PDF flattens a raised exponent.
  const flattened = isFactor ? /(?:^|[*×x·] *)10(-?[1-9]\d?)$/ : /(?:^(?=10-)|\d *[*×x·] *)10(-?[1-9]\d?)$/;
  const exponent = flattened.exec(text)?.[1];
  if (exponent !== undefined && Math.abs(Number(exponent)) <= 20) {
    return `${quoted} is read just as it stands. If you mean a power of ten, write 10^${exponent}.`;
  }
  if (looksLikeNumber(text) || looksLikeFormula(text, symbols)) {
    return undefined;
  }
  const advice = "Write a number such as -0.375, 1.49e7 or 25/48, with a decimal point and no unit.";
  return `${quoted} may not be read. ${advice}${symbols.length === 0 ? "" : ` Or use ${symbols.join(", ")}.`}`;
}
