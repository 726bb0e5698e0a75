import { finderOf, searchText } from "./searchText";

/** The shortest number that is a whole phone number without its country and area. */
const LOCAL_DIGITS = 7;
const DIALLING_PREFIX = /^0+(?=\d{7})/;

/** In +44 (0)20, the zero is dialled only in place of the country's code. */
const digitsOf = (phone: string) => searchText(phone.replaceAll("(0)", "")).replace(/\D/g, "");

/** Finds a customer or a supplier by name or by phone. Either side may lack the country's code. */
export function contactFinder(query: string): (contact: { name: string; phone?: string }) => boolean {
  const hasWords = finderOf(query);
  const typed = /^[\d +./]+$/.test(searchText(query)) ? digitsOf(query).replace(DIALLING_PREFIX, "") : "";
  return ({ name, phone = "" }) => {
    const digits = digitsOf(phone);
    const national = digits.replace(/^0/, "");
    const isByPhone = digits.includes(typed) || (national.length >= LOCAL_DIGITS && typed.endsWith(national));
    return (typed !== "" && isByPhone) || hasWords(`${name} ${digits}`);
  };
}
