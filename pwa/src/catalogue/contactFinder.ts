import { searchText, searchWords } from "./searchText";

interface Contact {
  name: string;
  phone?: string;
}

/** The shortest number that is a whole phone number without its country and area. */
const LOCAL_DIGITS = 7;
const DIALLING_PREFIX = /^0+(?=\d{7})/;

/** In +44 (0)20, the zero is dialled only in place of the country's code. */
const digitsOf = (phone: string) => searchText(phone.replaceAll("(0)", "")).replace(/\D/g, "");

/** Each keystroke searches the same thousands of people again. */
const foldedBefore = new WeakMap<Contact, { text: string; digits: string }>();

/** Finds a customer or a supplier by name or by phone. Either side may lack the country's code. */
export function contactFinder(query: string): (contact: Contact) => boolean {
  const words = searchWords(query);
  const typed = /^[\d +./]+$/.test(searchText(query)) ? digitsOf(query).replace(DIALLING_PREFIX, "") : "";
  return (contact) => {
    const { text, digits } = folded(contact);
    return words.every((word) => text.includes(word)) || (typed !== "" && isPhone(typed, digits));
  };
}

function isPhone(typed: string, stored: string): boolean {
  const national = stored.replace(/^0/, "");
  return stored.includes(typed) || (national.length >= LOCAL_DIGITS && typed.endsWith(national));
}

function folded(contact: Contact) {
  let known = foldedBefore.get(contact);
  if (!known) {
    const digits = digitsOf(contact.phone ?? "");
    known = { text: `${searchText(contact.name)} ${digits}`, digits };
    foldedBefore.set(contact, known);
  }
  return known;
}
