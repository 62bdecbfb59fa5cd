import { afterEach, expect, test, vi } from "vitest";
import { assertInUse, assertUsable } from "../src/cards.js";

const [V100, H100] = [
  { name: "Tesla V100", capability: 7 },
  { name: "NVIDIA H100", capability: 9 },
];
afterEach(() => void vi.unstubAllEnvs());

test("a card that TensorFlow has no kernels for is refused, and so are several cards", () => {
  for (const cards of [[], [V100]]) expect(() => assertUsable(cards)).not.toThrow();
  expect(() => assertUsable([H100])).toThrow(/no kernels for the NVIDIA H100.*--engine cuda/);
  expect(() => assertUsable([V100, V100])).toThrow(/CUDA_VISIBLE_DEVICES/);
});

test("TensorFlow does not fall to the processor beside a card, or in a job that holds one", () => {
  expect(() => assertInUse([V100], true)).not.toThrow();
  expect(() => assertInUse([], false)).not.toThrow();
  expect(() => assertInUse([V100], false)).toThrow(/leave the GPU idle \(Tesla V100\)/);
  vi.stubEnv("_CONDOR_AssignedGPUs", "GPU-1");
  expect(() => assertInUse([], false)).toThrow(/leave the GPU idle \(GPU-1\)/);
});
