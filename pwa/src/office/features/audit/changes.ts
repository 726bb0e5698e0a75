import type { OperationType, Pack, Role, ScaleLayout, Schemas, Tax } from "../../../api/wire";
import type { TileColour } from "../../../catalogue/colours";
import type { Formats } from "../../../language/format";
import { isLanguage, type Language, languageNames } from "../../../language/language";
import { shopWords } from "../../../language/shopWords";
import { reasonsInWords } from "../../kit/words/reasonsInWords";
import { words } from "../../kit/words/words";
import { itemStrings } from "../items/strings";
import { Wording as OfferWording } from "../offer-terms/Wording";
import { type AuditField, auditFields, FIELDS } from "./fieldNames";
import { auditStrings } from "./strings";

const MOST_NAMED = 30;

type Values = Record<string, unknown>;

export interface Wording {
  language: Language;
  formats: Formats;
  timeZone: string;
  nameOf(id: string): string | undefined;
}

/** With no `before`, the value was simply given. An empty one says that there was none. */
export interface Change {
  label: string;
  before?: string;
  after: string;
}

/** An entry's details in words. A field that has no word, such as an id, is left out. */
export function changesIn(details: Values, wording: Wording): Change[] {
  const label = auditFields.in(wording.language);
  const { before, after, aftermath, ...rest } = details as Record<string, Values | undefined>;
  const now: Values = { ...rest, ...aftermath, ...after };
  const fields = FIELDS.filter((field) => field in now || (before && field in before));
  // Of a new record, only what was filled in or turned on is worth reading.
  const isNews = (field: AuditField) => before || !after || now[field] !== false;
  return fields
    .filter(isNews)
    .map((field) => ({
      label: label(field),
      before: before && inWords(field, before[field], wording, "oldPhoto"),
      after: inWords(field, now[field], wording),
    }))
    .filter((change) => change.before || change.after);
}

function inWords(
  field: AuditField,
  value: unknown,
  wording: Wording,
  photo: "oldPhoto" | "newPhoto" = "newPhoto",
): string {
  const { language, formats, nameOf } = wording;
  if (value === undefined || value === null) {
    return "";
  }
  if (Array.isArray(value)) {
    return field === "reasons"
      ? reasonsInWords(value, language, formats).join(" ")
      : value.map((part) => inWords(field, part, wording)).join(", ");
  }
  if (typeof value === "boolean") {
    return words.in(language)(value ? "yes" : "no");
  }
  const text = String(value);
  const offer = new OfferWording(wording, MOST_NAMED);
  switch (field) {
    case "price":
    case "priceBy":
    case "ending":
    case "minimumSpend":
    case "creditLimit":
    case "cashStep":
    case "adjustmentApprovalValue":
    case "cashierMaxUnlistedAmount":
    case "cashierMaxCashOut":
    case "offlineCardLimit":
    case "spendPerPoint":
    case "pointValue":
    case "amount":
    case "balance":
    case "total":
    case "paid":
      return formats.price(text);
    case "taxRate":
    case "percent":
    case "cashierMaxDiscountPercent":
    case "managerMaxDiscountPercent":
      return formats.percent(text);
    case "categoryId":
    case "unitId":
    case "taxGroupId":
    case "locationIds":
    case "quickKeys":
    case "mergedInto":
      return nameOf(text) ?? "…";
    case "photoId":
      return auditStrings.in(language)(photo);
    case "colour":
      return itemStrings.in(language)(text as TileColour);
    case "role":
    case "type":
      return shopWords.in(language)(text as Role | OperationType);
    case "events":
      return text === "*" ? words.in(language)("all") : shopWords.in(language)(text as OperationType);
    case "language":
      return isLanguage(text) ? languageNames[text] : text;
    case "expiresOn":
    case "from":
    case "to":
      return formats.day(text);
    case "startsAt":
    case "endsAt":
    case "revokedAt":
    case "occurredAt":
      return formats.dateTime(text);
    case "format":
      return text.toUpperCase();
    case "accounts": {
      const { code, name } = value as Schemas["AccountName"];
      return [code, name].filter(Boolean).join(" ");
    }
    case "scaleLayouts":
      return `${(value as ScaleLayout).prefix}…`;
    case "goods": {
      const { name, quantity, total } = value as Record<"name" | "quantity" | "total", string>;
      return `${formats.quantity(quantity)} × ${name} (${formats.money(total)})`;
    }
    case "packs": {
      const { name = "", size, price } = value as Pack;
      return `${name} (${formats.quantity(size)}) ${price ? formats.price(price) : ""}`.trim();
    }
    case "prices":
      return offer.listedPrice(value as Schemas["OfferPrice"]);
    case "slots": {
      const slot = value as Schemas["Slot"];
      return slot.rewarded ? auditStrings.in(language)("rewarded", { goods: offer.slot(slot) }) : offer.slot(slot);
    }
    case "reward":
      return offer.reward(value as Schemas["Reward"]);
    case "weekdays":
      return offer.weekday(Number(value));
    case "dailyFrom":
    case "dailyUntil":
      return offer.timeOfDay(text);
    case "taxes":
      return taxInWords(value as Tax, wording);
    case "changes": {
      const { startsAt, taxes } = value as Schemas["TaxChange"];
      return `${formats.dateTime(startsAt)}: ${inWords("taxes", taxes, wording)}`;
    }
    default:
      return text;
  }
}

function taxInWords({ name, percent, perUnit = "0", compound, onTop }: Tax, { language, formats }: Wording): string {
  const tax = `${name} ${percent ? formats.percent(percent) : formats.price(perUnit)}`;
  return compound || onTop ? auditStrings.in(language)(compound ? "compound" : "onTop", { tax }) : tax;
}
