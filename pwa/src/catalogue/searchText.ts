const NOT_ASCII = /[^ -~]/;
/** Letters that no decomposition reduces to what people type for them. */
const PLAIN: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  þ: "th",
  ð: "d",
  đ: "d",
  ħ: "h",
  ı: "i",
  ł: "l",
  ø: "o",
  ə: "e",
  ς: "σ",
  ґ: "г",
  ٱ: "ا",
  ة: "ه",
  ى: "ي",
  ی: "ي",
  ک: "ك",
  "٫": ".",
  "⁄": "/",
};
const NOT_PLAIN = new RegExp(`[${Object.keys(PLAIN).join("")}]`, "g");
const KATAKANA = /[ァ-ヶ]/g;
const KATAKANA_TO_HIRAGANA = -0x60;
const OTHER_DIGITS = /[^\P{Nd}0-9]/gu;
// Accents, Hebrew and Arabic vowel points, and invisible characters. Thai and Indic marks are part of the spelling.
const OPTIONAL_MARKS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]|\u0670|[\ufe00-\ufe0f]|[\u0640\p{Cf}]/u;
const PUNCTUATION = /[`\u02b9-\u02bf\u2212]|[^\P{P}%]/u;
const IGNORED_OUTSIDE_NUMBERS = new RegExp(`(\\d[./])(?=\\d)|${OPTIONAL_MARKS.source}|${PUNCTUATION.source}`, "gu");
const JOINED_WORDS = /([\p{L}\p{M}])[\p{Pd}/,](?=\p{L})/gu;

/** The form in which a search compares text, so that "cafe" finds "Café". It is too loose to say that two names are one. */
export function searchText(text: string): string {
  const isAscii = !NOT_ASCII.test(text);
  const bare = (isAscii ? text.toLowerCase() : plainLetters(text))
    .replace(/(\d),(?=\d)/g, "$1.")
    .replace(IGNORED_OUTSIDE_NUMBERS, "$1");
  // Composed again, or a voiced kana would contain the unvoiced one.
  return (isAscii ? bare : bare.normalize()).replace(/\s{2,}|[^\S ]/g, " ").trim();
}

/** What a search text must all contain. Punctuation alone is left as it is, and so finds nothing. */
export function searchWords(query: string): string[] {
  return (searchText(query.replace(JOINED_WORDS, "$1 ")) || query).split(/\s+/).filter(Boolean);
}

function plainLetters(text: string): string {
  // A keyboard's acute accent is typed for an apostrophe. Decomposed, it would leave a space.
  return text
    .replaceAll("´", "")
    .normalize("NFKD")
    .toLowerCase()
    .replace(NOT_PLAIN, (letter) => PLAIN[letter] ?? letter)
    .replace(KATAKANA, (kana) => String.fromCharCode(kana.charCodeAt(0) + KATAKANA_TO_HIRAGANA))
    .replace(OTHER_DIGITS, westernDigit);
}

/** Unicode lists each script's digits in a row, from zero. */
function westernDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) {
    before++;
  }
  return String(before % 10);
}
