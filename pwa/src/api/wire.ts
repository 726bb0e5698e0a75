import type { components } from "./schema";

/** Every record of the wire format, generated from the OpenAPI document. Decimals are strings. */
export type Schemas = components["schemas"];

export type Approval = Schemas["Approval"];
export type Bill = Schemas["Bill"];
export type BillLine = Schemas["BillLine"];
export type Branch = Schemas["Branch"];
export type Category = Schemas["Category"];
export type Change = Schemas["Change"];
export type Customer = Schemas["Customer"];
export type Discount = Schemas["Discount"];
export type Item = Schemas["Item"];
export type Offer = Schemas["Offer"];
export type OfferTerms = Schemas["OfferTerms"];
export type OfferUse = Schemas["OfferUse"];
export type OffersUsed = Schemas["OffersUsed"];
export type Operation = Schemas["Operation"];
export type Pack = Schemas["Pack"];
export type Payment = Schemas["Payment"];
export type PinCheck = Schemas["PinCheck"];
export type Policy = Schemas["Policy"];
export type Portion = Schemas["Portion"];
export type Proof = Schemas["Proof"];
export type Reason = Schemas["Reason"];
export type Result = Schemas["Result"];
export type Sale = Schemas["Sale"];
export type SaleLine = Schemas["SaleLine"];
export type Saving = Schemas["Saving"];
export type ScaleLayout = Schemas["ScaleLayout"];
export type StaffMember = Schemas["StaffMember"];
export type Tax = Schemas["Tax"];
export type TaxAmount = Schemas["TaxAmount"];
export type TaxGroup = Schemas["TaxGroup"];
export type TaxRate = Schemas["NamedRate"];
export type Unit = Schemas["Unit"];

export type Outcome = Result["outcome"];
export type PaymentMethod = Payment["method"];
export type ReasonCode = Reason["code"];
export type Role = StaffMember["role"];

export type OperationType = Operation["type"];
export type OperationOf<Type extends OperationType> = Extract<Operation, { type: Type }>;
export type BodyOf<Type extends OperationType> = { [Each in Operation as Each["type"]]: Each["body"] }[Type];
export type DataOf<Kind extends Change["kind"]> = Extract<Change, { kind: Kind }>["data"];
