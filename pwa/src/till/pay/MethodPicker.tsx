import { SegmentedControl } from "@mantine/core";
import { useWindowEvent } from "@mantine/hooks";
import type { PaymentMethod } from "../../api/wire";
import { shopWords } from "../../language/shopWords";
import { useStrings } from "../../language/strings";
import { payStrings } from "./strings";

const METHODS: PaymentMethod[] = ["cash", "card", "credit", "other"];

interface Props {
  value: PaymentMethod;
  withCredit: boolean;
  onChange(method: PaymentMethod): void;
}

export function MethodPicker({ value, withCredit, onChange }: Props) {
  const t = useStrings(payStrings);
  const word = useStrings(shopWords);
  const methods = METHODS.filter((method) => withCredit || method !== "credit");

  useWindowEvent("keydown", (event) => {
    const method = METHODS.find((_, index) => event.altKey && event.code === `Digit${index + 1}`);
    if (method && methods.includes(method)) {
      event.preventDefault();
      onChange(method);
    }
  });

  return (
    <SegmentedControl
      aria-label={t("method")}
      fullWidth
      size="lg"
      styles={{ label: { fontSize: 15, lineHeight: "34px", paddingInline: 2 }, control: { flex: "auto" } }}
      value={value}
      data={methods.map((method) => ({ value: method, label: word(method) }))}
      onChange={onChange}
    />
  );
}
