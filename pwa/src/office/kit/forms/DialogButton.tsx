import { Button, type ButtonProps } from "@mantine/core";
import type { LucideIcon } from "lucide-react";
import { useRef, useState } from "react";
import { Dialog, type DialogProps } from "./Dialog";

const LOOKS = {
  main: {},
  plain: { variant: "default" },
  row: { variant: "subtle", size: "compact-sm" },
} satisfies Record<string, ButtonProps>;

export interface DialogButtonProps extends Pick<DialogProps, "wide" | "children"> {
  label: string;
  /** The dialog's, if the label does not say enough. */
  title?: string;
  icon?: LucideIcon;
  look?: keyof typeof LOOKS;
}

export function DialogButton({ label, title = label, icon: Icon, look = "plain", ...dialog }: DialogButtonProps) {
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);

  function close() {
    setOpen(false);
    button.current?.focus();
  }

  return (
    <>
      <Button ref={button} {...LOOKS[look]} leftSection={Icon && <Icon size={16} />} onClick={() => setOpen(true)}>
        {label}
      </Button>
      {isOpen && <Dialog title={title} onClose={close} {...dialog} />}
    </>
  );
}
