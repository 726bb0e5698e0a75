import { useState } from "react";
import { useStrings } from "../../language/strings";
import { useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { Form } from "../frame/Form";
import { NoteField } from "./NoteField";
import { billStrings } from "./strings";

export function NoteDialog() {
  const t = useStrings(billStrings);
  const { cart, money, close } = useCounter();
  const [note, setNote] = useState(cart.get().note ?? "");

  function save() {
    cart.change(money, (before) => ({ ...before, note: note.trim() || undefined }));
    close();
  }

  return (
    <Dialog title={t("billNote")}>
      <Form submit={t("save")} onSubmit={save}>
        <NoteField isFirst value={note} onChange={setNote} />
      </Form>
    </Dialog>
  );
}
