import { language } from "../../language/language";
import type { SlipContext } from "../../receipts/SlipContext";
import { useStore } from "../../state/useStore";
import { useTill } from "../context";

export function useSlipContext(): SlipContext {
  const { branch, enrolment, formats, unitOf, taxes } = useTill();
  return { branch, formats, unitOf, rates: taxes.rates, tillName: enrolment.name, language: useStore(language) };
}
