import type { TextInputProps } from "@mantine/core";
import { createContext, type ReactNode, use, useState } from "react";
import type { Item } from "../../../api/wire";
import { useUnits } from "../../../catalogue/useUnits";
import { useStrings } from "../../../language/strings";
import { resolveScan } from "../../../scanning/resolveScan";
import { useCatalogue } from "../../kit/data/useCopy";
import { useOffice } from "../../kit/session/context";
import { ItemPicker } from "../items/ItemPicker";
import { Scanner } from "../items/Scanner";
import { offerStrings } from "./strings";

const Listening = createContext<{ name: string; listen(name: string): void }>({ name: "", listen: () => undefined });

/** Of the pickers in it, the one that was used last gets what is scanned. */
export function ScanningArea({ first, children }: { first: string; children: ReactNode }) {
  const [name, listen] = useState(first);
  return <Listening value={{ name, listen }}>{children}</Listening>;
}

interface Props extends Pick<TextInputProps, "error" | "aria-label"> {
  name: string;
  onPick(item: Item): void;
}

export function GoodsPicker({ onPick, ...input }: Props) {
  const t = useStrings(offerStrings);
  const { branch, engine } = useOffice();
  const units = useUnits(engine);
  const { catalogue } = useCatalogue();
  const listening = use(Listening);

  function typed(code: string): boolean {
    const scan = resolveScan(code, { catalogue, units, branch }, engine.clock.now());
    if (!("refused" in scan)) {
      onPick(scan.item);
    }
    return !("refused" in scan);
  }

  return (
    <div onFocusCapture={() => listening.listen(input.name)} onClickCapture={() => listening.listen(input.name)}>
      <Scanner catalogue={catalogue} onScan={({ item }) => onPick(item)} isListening={listening.name === input.name}>
        <ItemPicker flex={1} size="md" placeholder={t("addGoods")} onCode={typed} onPick={onPick} {...input} />
      </Scanner>
    </div>
  );
}
