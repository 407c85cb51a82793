/** The shortest and longest period that the EOFs are fitted on, in days. */
export const EOF_BAND: readonly [number, number] = [30, 96];

/** The shortest and longest period that is projected on them, in days. */
export const PC_BAND: readonly [number, number] = [20, 96];
