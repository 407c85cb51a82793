import { generate } from "./generate";

await generate(process.argv.slice(2));
