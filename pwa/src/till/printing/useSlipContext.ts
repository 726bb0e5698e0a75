import { language } from "../../language/language";
import type { SlipContext } from "../../receipts/receipts";
import { useStore } from "../../state/useStore";
import { useTill } from "../context";

export function useSlipContext(): SlipContext {
  const { branch, enrolment, formats, unitOf } = useTill();
  return { branch, formats, unitOf, tillName: enrolment.name, language: useStore(language) };
}
