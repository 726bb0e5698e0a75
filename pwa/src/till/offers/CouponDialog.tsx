import { TextInput } from "@mantine/core";
import { useState } from "react";
import { limits } from "../../api/limits";
import { useStrings } from "../../language/strings";
import { useClaimedScans } from "../../scanning/useClaimedScans";
import { useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { Form } from "../frame/Form";
import { focusFirst } from "../frame/focus";
import { takeCoupon } from "./coupons";
import { offerStrings } from "./strings";

export function CouponDialog() {
  const t = useStrings(offerStrings);
  const counter = useCounter();
  const [code, setCode] = useState("");
  const [refusal, setRefusal] = useState<string>();

  function take(typed: string) {
    const refused = takeCoupon(counter, typed);
    setRefusal(refused);
    if (!refused) {
      counter.close();
    }
  }
  useClaimedScans(take);

  return (
    <Dialog title={t("coupon")}>
      <Form submit={t("add")} disabled={!code.trim()} onSubmit={() => take(code)}>
        <TextInput
          {...focusFirst}
          label={t("code")}
          size="lg"
          autoComplete="off"
          autoCapitalize="characters"
          spellCheck={false}
          maxLength={limits.codeLength}
          value={code}
          error={refusal}
          errorProps={{ role: "alert" }}
          onChange={({ currentTarget }) => {
            setCode(currentTarget.value);
            setRefusal(undefined);
          }}
        />
      </Form>
    </Dialog>
  );
}
