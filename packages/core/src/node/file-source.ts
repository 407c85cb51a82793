import { readSync } from "node:fs";
import { open, type FileHandle } from "node:fs/promises";
import { withinBounds, type ByteSource } from "../bytes";
import { ClimodesError, messageOf } from "../error";

/** Node refuses a single read of 2 GiB or more. */
const LARGEST_READ = 1 << 30;
/** Below this, handing a read to another thread takes far longer than the read. */
const SMALLEST_THREADED_READ = 1 << 16;

/** `name` is what messages call the file. */
export async function openFileSource(path: string, name: string = path): Promise<ByteSource> {
  const handle = await open(path, "r").catch((cause: unknown) => {
    throw readFailure(path, cause);
  });
  const status = await handle.stat();
  if (status.isDirectory()) {
    await handle.close();
    throw new ClimodesError("FILE_UNREADABLE", `${path} is a folder. Name a file in it.`);
  }
  return withinBounds({
    name,
    size: status.size,
    async read(offset, length) {
      const bytes = new Uint8Array(Buffer.allocUnsafeSlow(length).buffer);
      await readExactly(handle, path, bytes, offset);
      return bytes;
    },
    readInto: (target, offset) => readExactly(handle, path, target, offset),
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

async function readExactly(handle: FileHandle, path: string, target: Uint8Array, offset: number): Promise<void> {
  for (let done = 0; done < target.length;) {
    const length = Math.min(target.length - done, LARGEST_READ);
    let count: number;
    try {
      count =
        length < SMALLEST_THREADED_READ
          ? readSync(handle.fd, target, done, length, offset + done)
          : (await handle.read(target, done, length, offset + done)).bytesRead;
    } catch (cause) {
      throw readFailure(path, cause);
    }
    if (count === 0) {
      throw new ClimodesError("FILE_DAMAGED", `${path} shrank while it was read. Try again once it is complete.`);
    }
    done += count;
  }
}
