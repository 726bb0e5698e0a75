import { Combobox, Text, TextInput, type TextInputProps, useCombobox } from "@mantine/core";
import { Search } from "lucide-react";
import { useState } from "react";
import type { Item } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { useCatalogue } from "../../kit/data/useCopy";
import { words } from "../../kit/words/words";
import { itemStrings } from "./strings";

const MOST_SHOWN = 8;

interface Props extends Omit<TextInputProps, "value" | "onChange"> {
  onPick(item: Item): void;
  /** Gets the first look at a typed code, and says whether it took it. */
  onCode?(code: string): boolean;
}

/** Finds an item in the device's copy, and is then ready for the next. Enter takes the best match. */
export function ItemPicker({ onPick, onCode, ...input }: Props) {
  const t = useStrings(itemStrings);
  const w = useStrings(words);
  const { catalogue } = useCatalogue();
  const [query, setQuery] = useState("");
  const combobox = useCombobox({ onDropdownClose: () => combobox.resetSelectedOption() });
  const matches = query.trim() ? catalogue.search(query, { limit: MOST_SHOWN }) : [];

  function type(text: string) {
    setQuery(text);
    combobox.resetSelectedOption();
    (text.trim() ? combobox.openDropdown : combobox.closeDropdown)();
  }

  function pick(item: Item | undefined) {
    if (item) {
      type("");
      onPick(item);
    }
  }

  function enter() {
    if (onCode?.(query)) {
      type("");
    } else {
      pick(matches[0]);
    }
  }

  return (
    <Combobox store={combobox} onOptionSubmit={(id) => pick(catalogue.get(id))}>
      <Combobox.Target withExpandedAttribute>
        <TextInput
          role="combobox"
          placeholder={t("searchItems")}
          leftSection={<Search size={16} />}
          {...input}
          value={query}
          onChange={(event) => type(event.currentTarget.value)}
          onBlur={() => combobox.closeDropdown()}
          onKeyDown={(event) => {
            if (event.key === "Enter" && combobox.getSelectedOptionIndex() < 0) {
              event.preventDefault();
              enter();
            }
          }}
        />
      </Combobox.Target>
      <Combobox.Dropdown>
        <Combobox.Options aria-label={w("item")}>
          {matches.map(({ id, name, sku }) => (
            <Combobox.Option key={id} value={id} py={10}>
              {name}{" "}
              <Text span size="xs" opacity={0.8}>
                {sku}
              </Text>
            </Combobox.Option>
          ))}
        </Combobox.Options>
        {matches.length === 0 && <Combobox.Empty>{w("noMatch")}</Combobox.Empty>}
      </Combobox.Dropdown>
    </Combobox>
  );
}
