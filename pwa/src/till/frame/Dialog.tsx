import { Modal } from "@mantine/core";
import { isValidElement, type ReactNode, useState } from "react";
import { WithKeypad } from "../../controls/Keypad";
import { useStrings } from "../../language/strings";
import { useTill } from "../context";
import { hasKeyboard, walkWithArrows } from "./focus";
import { frameStrings } from "./strings";
import { useBack } from "./useBack";

interface Props {
  title: string;
  wide?: boolean;
  onClose?(): void;
  children: ReactNode;
}

/** A stray touch outside it does not close it, so nothing typed is lost that way. */
export function Dialog({ title, wide, onClose, children }: Props) {
  const t = useStrings(frameStrings);
  const { close } = useTill();
  const [wasKeyed, setKeyed] = useState(false);
  useBack(onClose ?? close);
  return (
    <Modal
      opened
      title={withWholeNumbers(title)}
      size={wide ? 620 : 460}
      xOffset={8}
      padding="lg"
      radius="lg"
      onClose={onClose ?? close}
      onKeyDown={walkWithArrows}
      onKeyDownCapture={() => setKeyed(true)}
      closeOnClickOutside={false}
      returnFocus={false}
      lockScroll={false}
      transitionProps={{ duration: 0 }}
      closeButtonProps={{ "aria-label": t("close"), size: 48, iconSize: 24 }}
      styles={{
        title: { fontSize: 20, fontWeight: 650, lineHeight: 1.25, overflowWrap: "anywhere" },
        header: { paddingBlock: "12px 8px" },
        body: { paddingTop: 4 },
      }}
    >
      {/* Mantine focuses the first mark a moment after opening. A hidden one keeps that from undoing a quick key. */}
      {wasKeyed && <span hidden data-autofocus />}
      <WithKeypad isWanted={!hasKeyboard}>{children}</WithKeypad>
    </Modal>
  );
}

/** A narrow screen would break a receipt's number at its hyphen. */
function withWholeNumbers(title: string): ReactNode {
  const [, words, number] = /^(.* )(\S+-\d{6,})$/.exec(title) ?? [];
  return number ? (
    <>
      {words}
      <span style={{ display: "inline-block" }}>{number}</span>
    </>
  ) : (
    title
  );
}

/** Whether the dialog that is open is one of this kind. */
export function isDialogOf(dialog: ReactNode, kind: (props: never) => ReactNode): boolean {
  return isValidElement(dialog) && dialog.type === kind;
}
