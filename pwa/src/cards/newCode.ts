/** Digits only, so that Code 128 packs two into each symbol and the bars fit 58 mm paper. */
const DIGITS = 24;
/** A byte from here on would favour the low digits. */
const FAIR_BYTES = 250;

export function newCardCode(): string {
  let code = "";
  while (code.length < DIGITS) {
    const bytes = crypto.getRandomValues(new Uint8Array(DIGITS)).filter((byte) => byte < FAIR_BYTES);
    code += bytes.map((byte) => byte % 10).join("");
  }
  return code.slice(0, DIGITS);
}

export function inGroupsOfFour(code: string): string {
  return code.replace(/.{4}(?=.)/g, "$& ");
}
