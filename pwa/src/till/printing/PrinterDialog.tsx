import { Button, Checkbox, SegmentedControl, Stack, Text } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { useStrings } from "../../language/strings";
import { heading, pair, RULE } from "../../receipts/slip";
import { useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { choosePrinter, connections, DEFAULT_PRINTER, type PrinterSettings, printerNote } from "./printer";
import { printingStrings } from "./strings";
import { usePrinter } from "./usePrinter";

const BAUD_RATES = [9600, 19200, 38400, 115200];

export function PrinterDialog() {
  const t = useStrings(printingStrings);
  const { engine, branch, formats } = useCounter();
  const { print } = usePrinter();
  const settings = useLiveQuery(() => printerNote.read(engine.db), [engine]) ?? DEFAULT_PRINTER;
  const change = (changes: Partial<PrinterSettings>) => printerNote.write(engine.db, { ...settings, ...changes });
  const isDirect = settings.connection !== "browser";

  async function connect(connection: PrinterSettings["connection"]) {
    try {
      await change({ connection, vendorId: connection === "browser" ? undefined : await choosePrinter(connection) });
    } catch {
      // The chooser was closed without a choice, so the printer stays as it was.
    }
  }

  const testSlip = [heading(branch.name), RULE, pair(t("testLine"), formats.money("1234.5")), RULE];
  return (
    <Dialog title={t("title")}>
      <Setting
        label={t("connection")}
        value={settings.connection}
        options={connections()}
        name={t}
        onChange={connect}
      />
      <Text c="dimmed">{t(isDirect ? "directHelp" : "browserHelp")}</Text>
      {isDirect && (
        <Setting
          label={t("paper")}
          value={settings.paperMm}
          options={[58, 80]}
          name={(width) => `${width} mm`}
          onChange={(paperMm) => change({ paperMm })}
        />
      )}
      {settings.connection === "serial" && (
        <Setting
          label={t("speed")}
          value={settings.baudRate}
          options={BAUD_RATES}
          name={String}
          onChange={(baudRate) => change({ baudRate })}
        />
      )}
      <Checkbox
        size="md"
        py="xs"
        label={t("always")}
        checked={settings.printsEveryReceipt}
        onChange={(event) => change({ printsEveryReceipt: event.currentTarget.checked })}
      />
      <Button size="lg" variant="default" onClick={() => print(() => testSlip)}>
        {t("test")}
      </Button>
    </Dialog>
  );
}

interface SettingProps<Value> {
  label: string;
  value: Value;
  options: Value[];
  name(value: Value): string;
  onChange(value: Value): void;
}

function Setting<Value extends string | number>({ label, value, options, name, onChange }: SettingProps<Value>) {
  return (
    <Stack gap={4}>
      <Text fw={600}>{label}</Text>
      <SegmentedControl
        aria-label={label}
        size="lg"
        value={value}
        data={options.map((option) => ({ value: option, label: name(option) }))}
        onChange={onChange}
      />
    </Stack>
  );
}
