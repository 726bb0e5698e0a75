import { NativeSelect, type NativeSelectProps } from "@mantine/core";
import { type ReactNode, useRef, useState } from "react";
import type { Choice } from "../filters/Filters";
import { Dialog } from "./Dialog";

const ADD = "add";

interface Props extends Omit<NativeSelectProps, "data" | "onChange" | "children" | "form"> {
  choices: Choice[];
  onChange(value: string): void;
  addLabel: string;
  /** The form that adds what is missing, and chooses it once it is saved. */
  addForm: ReactNode;
}

/** A list whose last entry adds to it, so that nobody has to leave a half-filled form to do that. */
export function SelectOrAdd({ choices, onChange, addLabel, addForm, ...select }: Props) {
  const [isAdding, setAdding] = useState(false);
  const control = useRef<HTMLSelectElement>(null);

  function close() {
    setAdding(false);
    control.current?.focus();
  }

  return (
    <>
      <NativeSelect
        ref={control}
        {...select}
        data={[...choices, { value: ADD, label: `${addLabel}…` }]}
        onChange={({ currentTarget: { value } }) => (value === ADD ? setAdding(true) : onChange(value))}
      />
      {isAdding && (
        <Dialog title={addLabel} onClose={close}>
          {addForm}
        </Dialog>
      )}
    </>
  );
}
