const minutes = (count: number) => ({ testTimeout: count * 60_000, hookTimeout: count * 60_000 });

export default [
  {
    test: {
      name: "unit",
      include: ["packages/*/test/*.test.ts", "validation/{workspace,stored}/*.test.ts"],
      // The packages hold no global state, so files share a process and its compiled code.
      isolate: false,
      ...minutes(5),
    },
  },
  // Needs LALSuite and the public data: see docs/contributing.md.
  { test: { name: "interop", include: ["validation/interop/*.test.ts"], ...minutes(10) } },
  // Needs @tensorflow/tfjs-node-gpu: see docs/contributing.md.
  { test: { name: "tensorflow", include: ["packages/*/test/tensorflow/*.test.ts"], ...minutes(5) } },
  // Needs PoCL, Oclgrind and NVIDIA's compilers: see docs/contributing.md.
  { test: { name: "gpu", include: ["validation/gpu/*.test.ts"], ...minutes(5) } },
  // Needs a cross compiler, qemu and SIMDe: see .ci/run.
  { test: { name: "emulated", include: ["packages/*/test/emulated/*.test.ts"], ...minutes(5) } },
  { test: { name: "examples", include: ["validation/examples/*.test.ts"], ...minutes(5) } },
  // Needs PyFstat: see scripts/with-python.
  { test: { name: "manual", include: ["validation/manual/*.test.ts"], ...minutes(10) } },
  // Needs Chromium.
  { test: { name: "browser", include: ["validation/browser/*.test.ts"], ...minutes(5) } },
  // Needs HTCondor: see docs/contributing.md.
  { test: { name: "condor", include: ["validation/condor/*.test.ts"], ...minutes(10) } },
  // Needs git and the npm registry.
  { test: { name: "install", include: ["validation/install/*.test.ts"], ...minutes(10) } },
];
