import { Modal } from "@mantine/core";
import { useMediaQuery } from "@mantine/hooks";
import { createContext, type KeyboardEvent, type ReactNode, useRef } from "react";
import { useStrings } from "../../../language/strings";
import { words } from "../words/words";

export const CloseDialog = createContext<(() => void) | undefined>(undefined);

export interface DialogProps {
  title: string;
  wide?: boolean;
  onClose(): void;
  children: ReactNode;
}

/** What was typed is not lost to a stray tap beside it, or to Escape. A form inside closes it once it has saved. */
export function Dialog({ title, wide, onClose, children }: DialogProps) {
  const t = useStrings(words);
  const isPhone = useMediaQuery("(width < 36em)", false, { getInitialValueInEffect: false });
  const isEdited = useRef(false);

  // Mantine's own handling would close every open dialog at once, and a half-filled form with them.
  function closeOnEscape(event: KeyboardEvent) {
    if (event.key === "Escape") {
      event.stopPropagation();
      if (!isEdited.current) {
        onClose();
      }
    }
  }

  return (
    <Modal.Root
      opened
      onClose={onClose}
      className="office"
      size={wide ? "lg" : "md"}
      fullScreen={wide && isPhone}
      closeOnClickOutside={false}
      closeOnEscape={false}
      onKeyDown={closeOnEscape}
      onInput={() => {
        isEdited.current = true;
      }}
    >
      <Modal.Overlay />
      <Modal.Content>
        <Modal.Header role="presentation">
          <Modal.Title fw={650} fz="lg" lh="xs" style={{ overflowWrap: "anywhere" }}>
            {title}
          </Modal.Title>
          <Modal.CloseButton aria-label={t("close")} size="lg" />
        </Modal.Header>
        <Modal.Body>
          <CloseDialog value={onClose}>{children}</CloseDialog>
        </Modal.Body>
      </Modal.Content>
    </Modal.Root>
  );
}
