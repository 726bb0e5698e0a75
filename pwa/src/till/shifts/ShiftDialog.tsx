import { Button, Stack, Text } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { BanknoteArrowDown, BanknoteArrowUp, Calculator, ScrollText } from "lucide-react";
import { useState } from "react";
import { DecimalInput } from "../../controls/DecimalInput";
import { useStrings } from "../../language/strings";
import { useCounter } from "../context";
import { Choice } from "../frame/Choice";
import { Dialog } from "../frame/Dialog";
import { Form } from "../frame/Form";
import { focusFirst } from "../frame/focus";
import { amountQuestion } from "../frame/questions";
import { CashDialog } from "./CashDialog";
import { CloseShiftDialog } from "./CloseShiftDialog";
import { ReportDialog } from "./ReportDialog";
import { openShift, shiftNote } from "./shift";
import { shiftStrings } from "./strings";

export function ShiftDialog() {
  const t = useStrings(shiftStrings);
  const { shift, formats, show } = useCounter();
  if (!shift) {
    return <OpenShiftDialog />;
  }
  return (
    <Dialog title={t("title")}>
      <Text c="dimmed">{t("openedBy", { time: formats.dateTime(shift.opened.at), name: shift.opened.by })}</Text>
      <Stack gap="xs">
        <Choice
          isFirst
          start={<BanknoteArrowDown />}
          title={t("cashIn")}
          onClick={() => show(<CashDialog shift={shift} direction="cashIn" />)}
        />
        <Choice
          start={<BanknoteArrowUp />}
          title={t("cashOut")}
          onClick={() => show(<CashDialog shift={shift} direction="cashOut" />)}
        />
        <Choice
          start={<ScrollText />}
          title={t("xReport")}
          detail={t("xDetail")}
          onClick={() => show(<ReportDialog shift={shift} />)}
        />
        <Choice
          start={<Calculator />}
          title={t("close")}
          detail={t("closeDetail")}
          onClick={() => show(<CloseShiftDialog shift={shift} />)}
        />
      </Stack>
    </Dialog>
  );
}

function OpenShiftDialog() {
  const t = useStrings(shiftStrings);
  const { engine, branch, cashier, money, formats, show, close, notify } = useCounter();
  const last = useLiveQuery(() => shiftNote.read(engine.db), [engine]);
  const [openingFloat, setOpeningFloat] = useState<string>();

  async function open() {
    await openShift(engine, cashier, money.text(openingFloat ?? "0"));
    close();
    notify(t("opened"));
  }

  return (
    <Dialog title={t("openTitle")}>
      <Form submit={t("open")} question={amountQuestion({ branch, formats }, openingFloat)} onSubmit={open}>
        <Text c="dimmed">{t("openHelp")}</Text>
        <DecimalInput
          {...focusFirst}
          label={t("float")}
          placeholder={formats.amount("0")}
          size="lg"
          places={money.digits}
          value={openingFloat}
          onChange={setOpeningFloat}
        />
      </Form>
      {last?.closed && (
        <Button size="lg" fz="md" variant="subtle" onClick={() => show(<ReportDialog shift={last} />)}>
          {t("lastReport")}
        </Button>
      )}
    </Dialog>
  );
}
