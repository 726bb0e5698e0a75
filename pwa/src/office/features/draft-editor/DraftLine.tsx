import { Button, CloseButton, NativeSelect, Text, TextInput } from "@mantine/core";
import { useEffect, useRef, useState } from "react";
import { limits } from "../../../api/limits";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import { useCatalogue, useNamed } from "../../kit/data/useCopy";
import { DateField } from "../../kit/filters/DateField";
import { Named } from "../../kit/frame/Named";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import type { Line } from "../drafts/draft";
import { isPurchase } from "../drafts/draft";
import type { DraftKind } from "../drafts/kinds";
import { MismatchTags } from "../on-order/MismatchTags";
import type { Mismatch } from "../on-order/receiving";
import { onOrderStrings } from "../on-order/strings";
import { useStock } from "../stock/useStock";
import classes from "./drafts.module.css";
import type { Faults } from "./posting";
import { editorStrings } from "./strings";

interface Props {
  kind: DraftKind;
  line: Line;
  faults: Faults<Line>;
  /** Each new one brings the line into view. Unless it was a scan, the cursor goes to the quantity. */
  addition?: { isScanned: boolean };
  /** How its item differs from the order that is being received. */
  mismatch?: Mismatch;
  onChange(changes: Partial<Line>): void;
  onRemove(): void;
  onAnotherBatch(): void;
}

export function DraftLine({ kind, line, faults, addition, mismatch, onChange, onRemove, onAnotherBatch }: Props) {
  const t = useStrings(editorStrings);
  const o = useStrings(onOrderStrings);
  const w = useStrings(words);
  const { formats, today } = useOffice();
  const item = useCatalogue().catalogue.get(line.itemId);
  const unit = useNamed("units").nameOf(item?.unitId);
  const stock = useStock(line.itemId);
  const quantityField = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (addition?.isScanned) {
      quantityField.current?.scrollIntoView({ block: "nearest" });
    } else if (addition) {
      quantityField.current?.focus();
    }
  }, [addition]);

  // An adjustment's sign is chosen, not typed: a phone's number pad has no minus.
  const sign = decimal(line.quantity ?? "0").cmp(0);
  const [meansLoss, setLoss] = useState(kind === "adjustment" && sign <= 0);
  const isLoss = sign === 0 ? meansLoss : sign < 0;
  const size = line.quantity?.replace("-", "");
  const signed = (typed: string | undefined, negative: boolean) => (typed && negative ? `-${typed}` : typed);
  const tracksLots = item?.tracksLots && kind !== "order";
  const comesIn = isPurchase(kind) || (kind === "adjustment" && !isLoss);
  const available = line.batchNo
    ? (stock.lots.find((lot) => lot.batchNo === line.batchNo)?.onHand ?? "0")
    : stock.onHand;
  const isShort = !comesIn && kind !== "count" && decimal(size ?? "0").gt(available);
  const name = item?.name ?? t("unknownItem");
  const errorOf = (field: keyof Line) => faults[field] && t(faults[field]);
  const batches = [...new Set([...stock.lots.map((lot) => lot.batchNo), line.batchNo ?? ""])].filter(Boolean);

  // A supplier's pack need not be one that the shop sells.
  const [firstSize] = useState(line.packSize);
  const packs = (item?.packs ?? []).map((pack) => ({ value: pack.size, label: pack.name }));
  if (firstSize && !packs.some(({ value }) => value === firstSize)) {
    packs.push({ value: firstSize, label: o("packOf", { size: formats.quantity(firstSize) }) });
  }

  function turn(negative: boolean) {
    setLoss(negative);
    onChange({ quantity: signed(size, negative), unitCost: undefined, expiresOn: undefined });
  }

  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset cannot be laid out as a wrapping row in every browser.
    <div className={classes.line} role="group" aria-label={name}>
      <div className={classes.name}>
        {/* A count is blind: the books' figure is shown at the review. */}
        <Named
          name={name}
          details={[item?.sku, kind !== "count" && t("onHand", { quantity: formats.quantity(stock.onHand) })]}
        />
        {mismatch && <MismatchTags mismatch={mismatch} />}
        {isShort && <Tag tone="warning">{t("moreThanOnHand", { quantity: formats.quantity(available) })}</Tag>}
        {comesIn && line.expiresOn && line.expiresOn < today && <Tag tone="bad">{t("alreadyExpired")}</Tag>}
        {tracksLots && line.quantity && (comesIn || line.batchNo) && (
          <Button variant="light" size="compact-sm" mt={4} onClick={onAnotherBatch}>
            {t("anotherBatch")}
          </Button>
        )}
      </div>
      <div className={classes.fields}>
        {kind === "adjustment" && (
          <NativeSelect
            label={t("direction")}
            data={[
              { value: "loss", label: t("loss") },
              { value: "gain", label: t("gain") },
            ]}
            value={isLoss ? "loss" : "gain"}
            onChange={(event) => turn(event.currentTarget.value === "loss")}
          />
        )}
        <DecimalInput
          ref={quantityField}
          label={kind === "count" ? t("counted") : w("quantity")}
          places={comesIn || kind === "count" ? 3 : 6}
          rightSection={
            unit &&
            !line.packSize && (
              <Text size="xs" c="dimmed" truncate>
                {unit}
              </Text>
            )
          }
          value={size}
          error={errorOf("quantity")}
          onChange={(typed) => onChange({ quantity: signed(typed, isLoss) })}
        />
        {isPurchase(kind) && packs.length > 0 && (
          <NativeSelect
            label={t("packedAs")}
            data={[{ value: "", label: t("single") }, ...packs]}
            value={line.packSize ?? ""}
            // The cost was that of another amount of goods.
            onChange={(event) =>
              onChange({
                packSize: event.currentTarget.value || undefined,
                unitCost: undefined,
                supplierCode: undefined,
              })
            }
          />
        )}
        {comesIn && (
          <DecimalInput
            label={t("unitCost")}
            places={4}
            value={line.unitCost}
            error={errorOf("unitCost")}
            onChange={(unitCost) => onChange({ unitCost })}
          />
        )}
        {tracksLots && comesIn && (
          <>
            <TextInput
              label={w("batch")}
              maxLength={limits.codeLength}
              autoComplete="off"
              value={line.batchNo ?? ""}
              error={errorOf("batchNo")}
              onChange={(event) => onChange({ batchNo: event.currentTarget.value || undefined })}
            />
            <DateField
              label={w("expires")}
              initial={line.expiresOn}
              onChange={(expiresOn) => onChange({ expiresOn })}
            />
          </>
        )}
        {tracksLots && !comesIn && (
          <NativeSelect
            label={w("batch")}
            data={[{ value: "", label: t(kind === "count" ? "wholeItem" : "firstToExpire") }, ...batches]}
            value={line.batchNo ?? ""}
            error={errorOf("batchNo")}
            onChange={(event) => onChange({ batchNo: event.currentTarget.value || undefined, expiresOn: undefined })}
          />
        )}
      </div>
      <CloseButton className={classes.remove} size="lg" aria-label={t("removeLine", { name })} onClick={onRemove} />
    </div>
  );
}
