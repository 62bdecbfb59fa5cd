import { referenceEngine } from "@skyhough/hough";
import { afterEach, describe, expect, test } from "vitest";
import { randomFold } from "../../../../validation/engine-plans.js";
import { expectEqualsReference } from "../../../../validation/engine-suite.js";
import { tensorEngine } from "../../src/engine.js";
import { tfjsEngine } from "../../src/index.js";
import { loadTensorFlow } from "../../src/tensorflow.js";

const tf = loadTensorFlow();

afterEach(() => expect(tf.memory().numTensors, "tensors left").toBe(0));

describe("with the default budget", () => expectEqualsReference(() => tfjsEngine()));
describe("with a budget of 2 MB", () => expectEqualsReference(() => tfjsEngine({ memoryBudgetBytes: 2e6 })));

/** A plan with enough periods and shapes for its batches to matter. */
function largePlan() {
  const { rows, plan } = randomFold("large", 3000);
  const [periods, shapes] = [200, 500];
  const { folding, projection } = plan;
  const repeated = (table, length) => Int32Array.from({ length }, (_, i) => table[(i * 7) % table.length]);
  return {
    rows,
    plan: {
      ...plan,
      keep: 20,
      folding: {
        ...folding,
        groupEnds: folding.groupEnds.with(-1, periods),
        rotations: repeated(folding.rotations, periods * folding.stretchEnds.length),
      },
      projection: {
        ...projection,
        shapeOffsets: repeated(projection.shapeOffsets, shapes * projection.sectors),
        trackShapes: Int32Array.from({ length: periods * shapes }, (_, i) => i % shapes),
        periodEnds: Int32Array.from({ length: periods }, (_, i) => shapes * (i + 1)),
      },
    },
  };
}

async function runOnce(engine, { rows, plan }) {
  const loaded = engine.load(rows);
  try {
    return await loaded.run(plan);
  } finally {
    loaded.release();
  }
}

test("only kernels that CUDA has are used, all on float32, and batches keep to the budget", async () => {
  const work = largePlan();
  // tf.profile gives the same object every time.
  const profile = async (budget) => ({
    ...(await tf.profile(async () => void (await runOnce(tensorEngine(tf, budget), work)))),
  });
  const [small, large] = [await profile(8e6), await profile(1e9)];
  const withGpuKernels =
    "Add AddN Concat Floor GatherV2 Identity Max Multiply Reshape Slice TopK Transpose UnsortedSegmentSum".split(" ");
  expect(withGpuKernels).toEqual(expect.arrayContaining(small.kernelNames));
  expect(small.peakBytes).toBeLessThan(8e6 + 16 * work.rows.cells.length);
  expect(large.peakBytes).toBeGreaterThan(32e6);

  const types = new Set();
  const watched = Object.create(tf);
  for (const name of [
    "add",
    "addN",
    "mul",
    "floor",
    "max",
    "gather",
    "slice",
    "concat",
    "transpose",
    "unsortedSegmentSum",
  ]) {
    const value = (...args) => {
      types.add([args[0]].flat()[0].dtype);
      return tf[name](...args);
    };
    Object.defineProperty(watched, name, { value });
  }
  await runOnce(tensorEngine(watched, 8e6), work);
  expect([...types]).toEqual(["float32"]);
});

/** TensorFlow on a device that holds this many bytes, failing as CUDA's allocator does. */
function smallDevice(bytes) {
  const addN = (terms) => {
    if (tf.memory().numBytes > bytes)
      throw new Error("Invalid TF_Status: 8\nMessage: OOM when allocating tensor with shape[1]");
    return tf.addN(terms);
  };
  return Object.create(tf, { addN: { value: addN } });
}

test("a device that runs out of memory gets smaller batches, and then a clear error", async () => {
  const work = largePlan();
  expect(await runOnce(tensorEngine(smallDevice(1e7), 1e9), work)).toEqual(await runOnce(referenceEngine, work));
  await expect(runOnce(tensorEngine(smallDevice(1e3), 1e9), work)).rejects.toThrow(
    /out of memory even for the smallest.*--engine native/,
  );
});
