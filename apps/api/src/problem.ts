import type { ErrorCode } from "@climodes/core";

/** Causes that only the service has, with their HTTP status. */
export const SERVICE_STATUS = {
  BAD_REQUEST: 400,
  UNAUTHORIZED: 401,
  FORBIDDEN_ORIGIN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  UPLOAD_TOO_LARGE: 413,
  UNSUPPORTED_MEDIA_TYPE: 415,
  QUEUE_FULL: 429,
  INTERNAL_ERROR: 500,
  NOT_READY: 503,
} as const;

export type ServiceCode = keyof typeof SERVICE_STATUS;

/** Why a job failed. */
export interface Failure {
  readonly code: ErrorCode | ServiceCode | "JOB_TIMEOUT";
  readonly message: string;
}

/** A request that the service refuses. */
export class Refusal extends Error {
  constructor(
    readonly code: ServiceCode,
    message: string,
  ) {
    super(message);
  }
}
