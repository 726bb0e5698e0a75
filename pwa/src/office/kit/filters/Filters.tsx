import { Button, Checkbox, NativeSelect, TextInput } from "@mantine/core";
import { useDebouncedCallback } from "@mantine/hooks";
import { Search, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useStrings } from "../../../language/strings";
import { words } from "../words/words";
import classes from "./filters.module.css";
import { useFilters } from "./useFilters";

const TYPING_PAUSE_MS = 200;

export function FilterBar({ children }: { children: ReactNode }) {
  return (
    <div className={classes.filters} data-screen-only>
      {children}
    </div>
  );
}

export function SearchFilter({ name = "q", hint }: { name?: string; hint?: string }) {
  const t = useStrings(words);
  const [filters, filter] = useFilters();
  const [typed, setTyped] = useState<string>();
  const apply = useDebouncedCallback((text: string) => filter({ [name]: text.trim() }), TYPING_PAUSE_MS);
  return (
    <TextInput
      type="search"
      aria-label={hint ?? t("search")}
      placeholder={hint ?? t("search")}
      leftSection={<Search size={16} />}
      onBlur={() => {
        apply.flush();
        setTyped(undefined);
      }}
      value={typed ?? filters[name] ?? ""}
      onChange={({ currentTarget: { value } }) => {
        setTyped(value);
        apply(value);
      }}
    />
  );
}

export interface Choice {
  value: string;
  label: string;
}

export function choicesOf(records: { id: string; name: string }[] = []): Choice[] {
  return records.map(({ id, name }) => ({ value: id, label: name }));
}

export function ChoiceFilter({ name, label, choices }: { name: string; label: string; choices: Choice[] }) {
  const t = useStrings(words);
  const [filters, filter] = useFilters();
  return (
    <NativeSelect
      label={label}
      data={[{ value: "", label: t("all") }, ...choices]}
      value={filters[name] ?? ""}
      onChange={(event) => filter({ [name]: event.currentTarget.value })}
    />
  );
}

export function CheckFilter({ name, label }: { name: string; label: string }) {
  const [filters, filter] = useFilters();
  return (
    <Checkbox
      label={label}
      checked={!!filters[name]}
      onChange={(event) => filter({ [name]: event.currentTarget.checked ? "true" : "" })}
    />
  );
}

/** A filter that comes with a link from another page, and can only be taken off here. */
export function LinkedFilter({ name, label }: { name: string; label: string }) {
  const t = useStrings(words);
  const [filters, filter] = useFilters();
  return (
    filters[name] && (
      <Button
        variant="light"
        maw="100%"
        title={t("remove")}
        rightSection={<X size={16} />}
        onClick={() => filter({ [name]: "" })}
      >
        {label}
      </Button>
    )
  );
}
