import { Button, type ButtonProps } from "@mantine/core";
import { refreshAll } from "../server/refresh";
import { useAction } from "./useAction";

/** A button that changes something, after which the screens read afresh. */
export function ActionButton({ action, ...button }: ButtonProps & { action(): Promise<unknown> }) {
  const { isBusy, run } = useAction(() => action().then(refreshAll));
  return <Button {...button} loading={isBusy} onClick={() => run()} />;
}
