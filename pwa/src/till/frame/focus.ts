/** On a touch screen, focusing a field would cover half of the till with a keyboard. */
export const hasKeyboard = window.matchMedia("(pointer: fine)").matches;

/** For the control that should have the focus when its dialog, or its step of a dialog, appears. */
export const focusFirst = { autoFocus: true, "data-autofocus": true };

export const focusFirstWithKeyboard = hasKeyboard ? focusFirst : {};
