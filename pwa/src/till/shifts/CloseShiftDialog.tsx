import { Alert, Button, SimpleGrid, Text, TextInput } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { useEffect, useEffectEvent, useState } from "react";
import { limits } from "../../api/limits";
import { DecimalInput } from "../../controls/DecimalInput";
import { useStrings } from "../../language/strings";
import type { Way } from "../../money/payments";
import { Authorise } from "../approval/Authorise";
import { isEmpty } from "../bill/cart";
import { type Unlocked, useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { Form, Problem } from "../frame/Form";
import { focusFirst } from "../frame/focus";
import { amountQuestion } from "../frame/questions";
import { useSaving } from "../frame/useSaving";
import { parkedBillsOf } from "../parked/parking";
import { lineOf } from "./drawer";
import { ReportDialog } from "./ReportDialog";
import { closeShift, type Shift } from "./shift";
import { shiftStrings } from "./strings";
import { useDrawerOpening } from "./useDrawerOpening";

/** A blind count: what was expected is not shown until the count has been recorded. */
export function CloseShiftDialog({ shift }: { shift: Shift }) {
  const t = useStrings(shiftStrings);
  const counter = useCounter();
  const { engine, cashier, cart, money, show } = counter;
  const parked = useLiveQuery(async () => (await parkedBillsOf(engine.db)).length, [engine], 0);
  const ownWays = useLiveQuery(() => engine.db.read("till_setup"), [engine])?.waysToPay ?? [];
  const [typed, setTyped] = useState(new Map<string, string | undefined>());
  const [note, setNote] = useState("");
  const drawer = useDrawerOpening();
  const [stage, setStage] = useState<"shut" | "asking" | "open">(drawer.needsManager ? "shut" : "open");
  const { save, problem } = useSaving();

  async function openToCount(approver?: Unlocked) {
    await drawer.open({ reason: t("toCount"), countedShiftId: shift.id }, approver);
    setStage("open");
  }
  const openAtOnce = useEffectEvent(() => drawer.needsManager || save(openToCount));
  useEffect(() => void openAtOnce(), []);

  const counts: { way: Way; label: string }[] = [
    { way: { method: "cash" }, label: t("countedCash") },
    { way: { method: "card" }, label: t("countedCard") },
    ...ownWays.map((way) => ({ way: { method: "other" as const, way }, label: way })),
    { way: { method: "other" }, label: t("countedOther") },
  ];

  async function close() {
    const counted = counts.flatMap(({ way }) => {
      const amount = typed.get(lineOf(way));
      return amount ? { ...way, amount: money.text(amount) } : [];
    });
    show(<ReportDialog shift={await closeShift(engine, cashier, shift, counted, note.trim() || undefined)} />);
  }

  if (stage === "asking") {
    const why = t("drawerWhy", { name: cashier.displayName, reason: t("toCount") });
    return (
      <Dialog title={t("openDrawer")} onClose={() => setStage("shut")}>
        <Authorise needs="store_manager" why={why} onApprove={openToCount} />
      </Dialog>
    );
  }
  // Not against what is expected, or the question would tell.
  const question = amountQuestion(counter, typed.get("cash"), shift.openingFloat);
  return (
    <Dialog title={t("close")} wide>
      <Form submit={t("close")} disabled={!typed.get("cash")} question={question} onSubmit={close}>
        <Problem text={problem} />
        {stage === "shut" && (
          <Button size="lg" fz="md" variant="default" onClick={() => setStage("asking")}>
            {t("openDrawer")}
          </Button>
        )}
        {parked > 0 && <Alert color="yellow">{t("parked", { count: parked })}</Alert>}
        {!isEmpty(cart.get()) && <Alert color="yellow">{t("openBill")}</Alert>}
        <Text c="dimmed">{t("countHelp")}</Text>
        <SimpleGrid cols={{ base: 1, xs: 2 }} style={{ alignItems: "end" }}>
          {counts.map(({ way, label }) => (
            <DecimalInput
              {...(way.method === "cash" ? focusFirst : { placeholder: t("optional") })}
              key={lineOf(way)}
              label={label}
              size="lg"
              places={money.digits}
              value={typed.get(lineOf(way))}
              onChange={(amount) => setTyped(new Map(typed).set(lineOf(way), amount))}
            />
          ))}
        </SimpleGrid>
        <TextInput
          label={t("note")}
          placeholder={t("optional")}
          size="lg"
          maxLength={limits.noteLength}
          value={note}
          onChange={(event) => setNote(event.currentTarget.value)}
        />
      </Form>
    </Dialog>
  );
}
