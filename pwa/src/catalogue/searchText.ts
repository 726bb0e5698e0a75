const NOT_ASCII = /[^ -~]/;
// Latin accents and Arabic vowel signs, which people leave out as they type. Thai marks are part of the spelling.
const OPTIONAL_MARKS = /[\u0300-\u036f]|[\u064b-\u065f]|\u0640/g;

/** The form in which text is compared, so that "cafe" finds "Café". */
export function searchText(text: string): string {
  const plain = NOT_ASCII.test(text) ? text.normalize("NFKD").replace(OPTIONAL_MARKS, "") : text;
  return plain.toLowerCase();
}

export function searchWords(query: string): string[] {
  return searchText(query).split(/\s+/).filter(Boolean);
}
