import { generate } from "../generate/generate";
import { buildCommand } from "./command";

await generate();
await buildCommand();
