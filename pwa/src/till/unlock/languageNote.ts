import type { StaffMember } from "../../api/wire";
import { defineNote } from "../notes";

/** The language that someone chose at this till. It lapses when their account's own language changes. */
export function languageNoteOf({ id, language }: StaffMember) {
  return defineNote<string>(`language:${id}:${language}`);
}
