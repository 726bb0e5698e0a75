const GTIN_SHAPE = /^(\d{8}|\d{12,14})$/;

/** Gives every spelling of one product code the same key: a valid GTIN's 14 digits, or a shop's own code as it is. */
export function barcodeKey(barcode: string): string {
  const code = barcode.trim();
  if (!GTIN_SHAPE.test(code)) {
    return code;
  }
  // Eight digits can be valid both ways. EAN-8 codes that start with 0 are for in-store use, so UPC-E wins.
  if (code.length === 8 && (code[0] === "0" || (code[0] === "1" && !hasValidCheckDigit(code)))) {
    const expanded = expandUpcE(code);
    if (hasValidCheckDigit(expanded)) {
      return `00${expanded}`;
    }
  }
  return hasValidCheckDigit(code) ? code.padStart(14, "0") : code;
}

export function checkDigit(digits: string): number {
  let sum = 0;
  for (let fromRight = 0; fromRight < digits.length; fromRight++) {
    sum += Number(digits[digits.length - 1 - fromRight]) * (fromRight % 2 === 0 ? 3 : 1);
  }
  return (10 - (sum % 10)) % 10;
}

export function hasValidCheckDigit(code: string): boolean {
  return checkDigit(code.slice(0, -1)) === Number(code.at(-1));
}

function expandUpcE(code: string): string {
  const mode = code.charAt(6);
  const check = code.charAt(7);
  if (mode <= "2") {
    return `${code.slice(0, 3)}${mode}0000${code.slice(3, 6)}${check}`;
  }
  if (mode === "3" || mode === "4") {
    const split = Number(mode) + 1;
    return `${code.slice(0, split)}00000${code.slice(split, 6)}${check}`;
  }
  return `${code.slice(0, 6)}0000${mode}${check}`;
}
