import { useLiveQuery } from "dexie-react-hooks";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { Redirect } from "wouter";
import type { Branch, StaffMember } from "../api/wire";
import { useBranchTaxes } from "../catalogue/useBranchTaxes";
import { startEngine } from "../device/browserPlatform";
import { readEnrolment, tillDatabaseName } from "../device/enrolment";
import { useFormats } from "../language/format";
import { Money } from "../money/money";
import { useUnitOf } from "../receipts/useUnitOf";
import { OpenCart } from "./bill/OpenCart";
import { TillContext, type Unlocked } from "./context";
import { CounterScreen } from "./counter/CounterScreen";
import { FirstSync } from "./frame/FirstSync";
import { Notice, useNotice } from "./frame/Notice";
import { usePricer } from "./offers/usePricer";
import { LockScreen } from "./unlock/LockScreen";

type Device = NonNullable<Awaited<ReturnType<typeof openDevice>>>;

async function openDevice() {
  const enrolment = await readEnrolment();
  if (!enrolment) {
    return undefined;
  }
  const engine = await startEngine({
    databaseName: tillDatabaseName(enrolment.locationId),
    locationId: enrolment.locationId,
    receiptPrefix: enrolment.prefix,
    credentials: { token: () => enrolment.credential },
  });
  return { enrolment, engine, cart: await OpenCart.load(engine) };
}

// Once for the page, so that the outbox goes on draining whichever screen is shown.
let opening: ReturnType<typeof openDevice> | undefined;

export function Till() {
  // Not through Suspense, which holds a screen back for 300 ms once it has shown a fallback.
  const [opened, setOpened] = useState<{ device?: Device; error?: unknown }>();
  useEffect(() => {
    opening ??= openDevice();
    opening.then(
      (device) => setOpened({ device }),
      (error) => setOpened({ error }),
    );
  }, []);

  if (opened?.error) {
    throw opened.error;
  }
  return opened && (opened.device ? <EnrolledTill device={opened.device} /> : <Redirect to="/office" replace />);
}

function EnrolledTill({ device }: { device: Device }) {
  const { db } = device.engine;
  const copy = useLiveQuery(() => Promise.all([db.read("branch"), db.read("roster")]), [db]);
  useEffect(() => {
    document.title = `${device.enrolment.name} · Flux`;
  }, [device]);

  if (!copy) {
    return null;
  }
  const [branch, roster] = copy;
  return branch && roster ? (
    <ReadyTill device={device} branch={branch} staff={roster.staff} />
  ) : (
    <FirstSync engine={device.engine} />
  );
}

function ReadyTill({ device, branch, staff }: { device: Device; branch: Branch; staff: StaffMember[] }) {
  const formats = useFormats(branch);
  const unitOf = useUnitOf(device.engine);
  const taxes = useBranchTaxes(device.engine);
  const { notice, notify, dropUnlessProblem } = useNotice();
  const [dialog, setDialog] = useState<ReactNode>();
  const [unlocked, setUnlocked] = useState<Unlocked>();
  const money = useMemo(() => new Money(branch.currencyDigits), [branch.currencyDigits]);
  const till = useMemo(() => {
    function show(next: ReactNode) {
      // Good news is stale by the next step. A problem may not have been seen yet.
      dropUnlessProblem();
      setDialog(next);
    }
    return { ...device, branch, staff, money, formats, unitOf, taxes, notify, show, close: () => setDialog(undefined) };
  }, [device, branch, staff, money, formats, unitOf, taxes, notify, dropUnlessProblem]);

  usePricer(till);

  // A change of role applies at once; a new PIN, or leaving the roster, locks the till.
  const cashier = useMemo(() => {
    const member = staff.find(({ id, pin }) => id === unlocked?.id && pin.keyVersion === unlocked.key.version);
    return member && unlocked && branch.active ? { ...member, key: unlocked.key } : undefined;
  }, [staff, unlocked, branch.active]);

  return (
    <TillContext value={till}>
      {cashier ? (
        <CounterScreen cashier={cashier} dialog={dialog} onLock={setUnlocked} />
      ) : (
        <LockScreen onUnlock={setUnlocked} />
      )}
      <Notice notice={notice} isOverDialog={!!dialog} />
    </TillContext>
  );
}
