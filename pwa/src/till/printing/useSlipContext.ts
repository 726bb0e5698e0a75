import { language } from "../../language/language";
import type { SlipContext } from "../../receipts/receipts";
import { useStore } from "../../state/useStore";
import { useTill } from "../context";

export function useSlipContext(): SlipContext {
  const { branch, enrolment, formats } = useTill();
  return { branch, formats, tillName: enrolment.name, language: useStore(language) };
}
