import { destination, pino, type Logger } from "pino";

/** One JSON object a line, on standard error. */
export function createLog(level: string): Logger {
  return pino({ level }, destination(2));
}
