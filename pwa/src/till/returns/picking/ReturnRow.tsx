import { ActionIcon, Button, Checkbox, Group, Text } from "@mantine/core";
import type Big from "big.js";
import { Minus, Plus } from "lucide-react";
import { useState } from "react";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import { decimal, min } from "../../../money/money";
import { useQuantityPlaces } from "../../bill/quantity";
import { useCounter } from "../../context";
import { Choice } from "../../frame/Choice";
import { returnStrings } from "../strings";
import classes from "./picking.module.css";

export interface Picked {
  quantity?: string;
  /** Unless it is said, the reason decides. */
  writesOff?: boolean;
}

interface Props {
  line: { itemId: string; name: string; quantity: string; packSize?: string };
  detail: string;
  figure?: string;
  most: Big;
  picked?: Picked;
  isSpoiled: boolean;
  isFirst?: boolean;
  onPick(picked: Picked | undefined): void;
}

/** How much of one line comes back, and whether it can be sold again. A tap takes one more, or all of a weight. */
export function ReturnRow({ line, detail, figure, most, picked, isSpoiled, isFirst, onPick }: Props) {
  const t = useStrings(returnStrings);
  const { formats } = useCounter();
  const places = useQuantityPlaces(line);
  // A field brings up the keypad, which would cover the reasons, so there is none until the quantity is tapped.
  const [isTyping, setTyping] = useState(false);
  const quantity = decimal(picked?.quantity ?? "0");
  const { name } = line;

  function set(next: Big) {
    setTyping(false);
    onPick(next.gt(0) ? { ...picked, quantity: min(next, most).toFixed() } : undefined);
  }

  const step = { size: 48, variant: "default" };
  return (
    <div className={classes.row} data-picked={picked && true}>
      <Choice
        title={name}
        detail={detail}
        end={figure}
        isFirst={isFirst}
        onClick={() => set(places > 0 && !picked ? most : quantity.plus(1))}
      />
      {picked && (
        <Group gap={6} px={10} pb={10}>
          <ActionIcon {...step} aria-label={t("fewer", { name })} onClick={() => set(quantity.minus(1))}>
            <Minus />
          </ActionIcon>
          {isTyping ? (
            <DecimalInput
              autoFocus
              aria-label={t("returnQuantity", { name })}
              size="md"
              w={places > 0 ? 76 : 56}
              styles={{ input: { height: 48, paddingInline: 4, textAlign: "center" } }}
              places={places}
              value={picked.quantity}
              error={quantity.gt(most)}
              onChange={(typed) => onPick({ ...picked, quantity: typed })}
            />
          ) : (
            <Button
              h={48}
              miw={56}
              px={6}
              fz="md"
              variant="default"
              aria-label={`${t("returnQuantity", { name })}: ${formats.quantity(quantity)}`}
              onClick={() => setTyping(true)}
            >
              {formats.quantity(quantity)}
            </Button>
          )}
          <ActionIcon
            {...step}
            aria-label={t("more", { name })}
            disabled={quantity.gte(most)}
            onClick={() => set(quantity.plus(1))}
          >
            <Plus />
          </ActionIcon>
          <Checkbox
            ml="auto"
            size="md"
            label={t("writeOff")}
            styles={{ body: { alignItems: "center" }, label: { paddingBlock: 12, paddingInlineStart: 6 } }}
            checked={picked.writesOff ?? isSpoiled}
            onChange={(event) => onPick({ ...picked, writesOff: event.currentTarget.checked })}
          />
          {quantity.gt(most) && (
            <Text w="100%" size="sm" c="var(--mantine-color-error)" role="alert">
              {t("tooMany", { quantity: formats.quantity(most) })}
            </Text>
          )}
        </Group>
      )}
    </div>
  );
}
