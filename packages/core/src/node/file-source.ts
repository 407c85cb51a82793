import { open, type FileHandle } from "node:fs/promises";
import { withinBounds, type ByteSource } from "../bytes";
import { ClimodesError, messageOf } from "../error";

/** Node refuses a single read of 2 GiB or more. */
const LARGEST_READ = 1 << 30;

export async function openFileSource(path: string): Promise<ByteSource> {
  const handle = await open(path, "r").catch((cause: unknown) => {
    throw readFailure(path, cause);
  });
  const status = await handle.stat();
  if (status.isDirectory()) {
    await handle.close();
    throw new ClimodesError("FILE_UNREADABLE", `${path} is a folder. Name a file in it.`);
  }
  return withinBounds({
    name: path,
    size: status.size,
    read: (offset, length) => readExactly(handle, path, offset, length),
    close: () => handle.close(),
  });
}

/** A failure of the file system as an error for the user. */
export function readFailure(path: string, cause: unknown): ClimodesError {
  const { code } = cause as NodeJS.ErrnoException;
  if (code === "ENOENT" || code === "ENOTDIR") {
    return new ClimodesError("FILE_NOT_FOUND", `${path} does not exist. Check the path and its spelling.`, { cause });
  }
  const message = `${path} cannot be read (${messageOf(cause)}). Check the file and its permissions.`;
  return new ClimodesError("FILE_UNREADABLE", message, { cause });
}

async function readExactly(handle: FileHandle, path: string, offset: number, length: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(Buffer.allocUnsafeSlow(length).buffer);
  for (let done = 0; done < length;) {
    const { bytesRead } = await handle.read(bytes, done, Math.min(length - done, LARGEST_READ), offset + done);
    if (bytesRead === 0) {
      throw new ClimodesError("FILE_DAMAGED", `${path} shrank while it was read. Try again once it is complete.`);
    }
    done += bytesRead;
  }
  return bytes;
}
