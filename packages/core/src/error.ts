/** Stable causes of failure. Programs may branch on them; messages may be reworded. */
export type ErrorCode =
  | "FILE_NOT_FOUND"
  | "FILE_UNREADABLE"
  | "FILE_DAMAGED"
  | "FORMAT_UNSUPPORTED"
  | "WRITE_FAILED"
  | "DOWNLOAD_FAILED"
  | "VARIABLE_NOT_FOUND"
  | "VARIABLE_AMBIGUOUS"
  | "AXIS_NOT_FOUND"
  | "INVALID_OPTION"
  | "INVALID_TIME"
  | "INVALID_DATA"
  | "EMPTY_SELECTION"
  | "NO_VALID_DATA"
  | "MISSING_VALUES"
  | "TOO_FEW_VALUES"
  | "SHAPE_MISMATCH"
  | "GRID_MISMATCH"
  | "MODEL_INVALID"
  | "NOT_FINITE"
  | "SINGULAR_MATRIX"
  | "NOT_CONVERGED"
  | "TOO_LARGE"
  | "SOLVER_UNAVAILABLE"
  | "WORKER_FAILED"
  | "CANCELLED";

const BRAND = Symbol.for("climodes.error");

/** Every failure that a user can cause. The message names the value, the cause and the way out. */
export class ClimodesError extends Error {
  override readonly name: string = "ClimodesError";
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** A plugin may bring its own copy of this class, and its errors are ours too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === "object" && value !== null && BRAND in value;
  }
}

/** The message of whatever was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
