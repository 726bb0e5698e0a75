import { type ChangeEvent, useState } from "react";
import type { Objection } from "../server/problems";

type FieldOf<Values, Type> = { [Name in keyof Values]-?: Values[Name] extends Type ? Name : never }[keyof Values] &
  string;
type TextControl = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

export type FormState<Values extends object> = ReturnType<typeof useForm<Values>>;

/** A form's values, and for each kind of control the props that tie it to a field and to that field's error. */
export function useForm<Values extends object>(initial: Values) {
  const [values, setValues] = useState(initial);
  const [objection, setObjection] = useState<Objection>();

  function set(changes: Partial<Values>) {
    setValues((before) => ({ ...before, ...changes }));
    setObjection((shown) => (shown?.field && shown.field in changes ? undefined : shown));
  }
  const put = (name: string, value: unknown) => set({ [name]: value } as Partial<Values>);
  const named = (name: string) => ({ name, error: objection?.field === name ? objection.message : undefined });

  return {
    values,
    set,
    objection,
    setObjection,
    named,
    text: (name: FieldOf<Values, string>) => ({
      ...named(name),
      value: values[name] as string,
      onChange: (event: ChangeEvent<TextControl>) => put(name, event.currentTarget.value),
    }),
    check: (name: FieldOf<Values, boolean>) => ({
      ...named(name),
      checked: values[name] as boolean,
      onChange: (event: ChangeEvent<HTMLInputElement>) => put(name, event.currentTarget.checked),
    }),
    /** For a control that hands over its value rather than an event. */
    value: <Name extends keyof Values & string>(name: Name) => ({
      ...named(name),
      value: values[name],
      onChange: (value: Values[Name]) => put(name, value),
    }),
  };
}
