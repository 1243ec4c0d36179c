import { expect, test, vi } from "vitest";
import { create_uuid, create_uuid_binary } from "./uuid.js";

test("a UUID holds the time, and differs from others of the same instant", () => {
  // The example in RFC 9562, appendix A.1.
  vi.setSystemTime("2022-02-22T19:22:22Z");
  expect(create_uuid()).toMatch(/^c232ab00-9414-11ec-[89ab][\da-f]{3}-[\da-f][13579bdf][\da-f]{10}$/);
  expect(create_uuid()).toMatch(/^c232ab01-9414-11ec-/);
  expect(Buffer.from(create_uuid_binary().bytes).toString("hex")).toMatch(/^c232ab02941411ec.{16}$/);
  vi.useRealTimers();
});
