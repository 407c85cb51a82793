import { failure } from "@climodes/testing";
import { expect, test } from "vitest";
import { modelAttributes, modelOptions } from "./model";

const attrs = modelAttributes("eof", { modes: 3 });

test("a model gives back the options that made it", () => {
  expect(modelOptions({ fields: [], attrs }, "eof")).toEqual({ modes: 3 });
});

test("another kind, a newer format and plain data are each refused by name", () => {
  expect(() => modelOptions({ fields: [], attrs }, "lim")).toThrow(failure("MODEL_INVALID", /"eof"/));
  expect(() => modelOptions({ fields: [], attrs: { ...attrs, climodes_format: 2 } }, "eof")).toThrow(
    /format 2.*Upgrade/,
  );
  expect(() => modelOptions({ fields: [], attrs: {} }, "eof")).toThrow(/not a climodes model/);
});
