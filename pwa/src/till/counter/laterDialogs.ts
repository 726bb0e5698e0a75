// What a first sale does not need. These load in the background once the counter is on screen.
export { NoteDialog } from "../bill/NoteDialog";
export { PaperlessDialog } from "../customer-facing/PaperlessDialog";
export { NewCustomerDialog } from "../customers/NewCustomerDialog";
export { UnlistedDialog } from "../items/UnlistedDialog";
export { CouponDialog } from "../offers/CouponDialog";
export { ParkedDialog } from "../parked/ParkedDialog";
export { PrinterDialog } from "../printing/PrinterDialog";
export { RefundedDialog } from "../returns/RefundedDialog";
export { UnreceiptedDialog } from "../returns/UnreceiptedDialog";
export { SalesDialog } from "../sales/SalesDialog";
export { OpenDrawerDialog } from "../shifts/OpenDrawerDialog";
export { ShiftDialog } from "../shifts/ShiftDialog";
export { VariantsDialog } from "../tiles/VariantsDialog";
export { KeysDialog } from "./KeysDialog";
export { MenuDialog } from "./MenuDialog";
