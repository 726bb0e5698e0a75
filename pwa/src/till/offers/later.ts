// What only a branch with offers or named taxes needs. It has loaded by the time that the cart has their pricer.

export { Coupons } from "./CouponList";
export { scanCoupon } from "./coupons";
export { followBranch } from "./followBranch";
export { HintLine } from "./HintLine";
