import type { Reason } from "../../../api/wire";
import type { Formats } from "../../../language/format";
import type { Language } from "../../../language/language";
import { reasonText } from "../../../language/reasons";

/** Each reason once. That an answer was asked for goes without saying beside what it was asked about. */
export function reasonsInWords(reasons: Reason[], language: Language, formats: Formats): string[] {
  const telling = reasons.filter(({ code }) => code !== "approval_asked" || reasons.length === 1);
  return [...new Set(telling.map((reason) => reasonText(reason, language, formats)))];
}
