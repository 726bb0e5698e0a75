import { Kbd, Table } from "@mantine/core";
import { useStrings } from "../../language/strings";
import { Dialog } from "../frame/Dialog";
import { type Commands, keysOf } from "./commands";
import { counterStrings } from "./strings";

export function KeysDialog({ commands }: { commands: Commands }) {
  const t = useStrings(counterStrings);
  const names = Object.keys(commands) as (keyof Commands)[];
  const rows = [
    ["Enter", t("keyEnter")],
    ["↑ ↓", t("keyArrows")],
    ["+ −", t("keyStep")],
    ["3 *", t("keyTimes")],
    ["Delete", t("keyDelete")],
    ["Esc", t("keyEscape")],
    ["Alt 1–9", t("keyMethods")],
    ["Ctrl P", t("keyPrint")],
    ...names.map((name) => [name === "keys" ? "?" : keysOf(commands[name]), t(name)]),
  ];
  return (
    <Dialog title={t("keys")} wide>
      <Table verticalSpacing={5}>
        <Table.Tbody>
          {rows.map(([keys, action]) => (
            <Table.Tr key={keys}>
              <Table.Th scope="row" w={100}>
                <Kbd>{keys}</Kbd>
              </Table.Th>
              <Table.Td>{action}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Dialog>
  );
}
