/** The ladder through the packages that build on a search. */
import { join } from "node:path";
import { sensitivityStudy, upperLimit } from "@skyhough/injection";
import { bandLoader, mergeParts, readResults, search, searchParts, searchToFolder } from "@skyhough/search";
import { expect, test } from "vitest";
import { simulatedRun, sourceOf } from "../fixtures.js";
import { scratchFolder } from "../scratch-folder.js";

const scratch = scratchFolder();
const STAR = { frequencyHz: 170.2431, raRad: 2.1, decRad: -0.6, asiniS: 0, periodS: 0, tascGps: 0 };
const REGION = { frequencyHz: [170.2, 170.3], sky: { ...STAR, radiusRad: 0.3 }, fdotHzPerS: [-2e-9, 0] };
const OPTIONS = { threads: 1, toplist: 50, outliers: 3, coherenceS: 1800, candidates: 300 };
const RUN = { days: 4, hours: 12, overlap: 0 };
const tables = ({ outliers, toplist }) => ({ outliers, toplist });

test("a stopped search, and one in parts, give the bytes of the whole", async () => {
  const [sfts, stop, folder] = [
    simulatedRun({ ...RUN, sources: [sourceOf(STAR, 1.5e-24)] }),
    new AbortController(),
    join(scratch, "stopped"),
  ];
  const whole = tables(await search(sfts, REGION, OPTIONS));
  const onProgress = () => stop.abort(new Error("Stop."));
  await expect(searchToFolder(sfts, REGION, folder, { ...OPTIONS, signal: stop.signal, onProgress })).rejects.toThrow(
    "Stop.",
  );
  await searchToFolder(sfts, REGION, folder, { threads: 1 });
  expect(tables(readResults(folder))).toEqual(whole);

  const [{ band, units }, folders] = [
    bandLoader(sfts, REGION, OPTIONS)(1702),
    [join(scratch, "a"), join(scratch, "b")],
  ];
  await searchParts(sfts, REGION, [{ band, firstUnit: 0, endUnit: 2 }], folders[0], OPTIONS);
  await searchParts(sfts, REGION, [{ band, firstUnit: 2, endUnit: units }], folders[1], OPTIONS);
  expect(tables(await mergeParts(sfts, REGION, () => folders, OPTIONS))).toEqual(whole);
});

test("a study and a limit search whole units, and judge each stage by its own threshold", async () => {
  const [noise, calls, region] = [simulatedRun(RUN), [], { ...REGION, sky: { ...STAR, radiusRad: 0 } }];
  const searchPart = (sfts, part, changes) => {
    calls.push(changes);
    return search(sfts, part, { ...OPTIONS, ...changes });
  };
  const { strict, paper, injections } = await sensitivityStudy(noise, region, searchPart, {
    depths: [6, 80],
    injections: 10,
    controls: 10,
    toplist: 50,
  });
  expect(
    calls.slice(1).every(({ whole, minSignificance }) => whole.region === region && minSignificance === undefined),
  ).toBe(true);
  expect(calls.length).toBeLessThanOrEqual(17);
  expect(Math.max(...calls.slice(1).map(({ whole }) => whole.stars?.length ?? 0))).toBeGreaterThan(5);
  expect(strict.points.map(({ detected }) => detected)).toEqual([10, 0]);
  expect(strict.control.detected).toBe(0);
  expect(strict.threshold).toBeGreaterThan(paper.threshold + 2);
  for (const { found, bestInToplist } of injections.filter(({ depth }) => depth === 6))
    expect(found.significance).toBeGreaterThan(1.5 * bestInToplist);

  const finished = await search(noise, region, OPTIONS);
  const { points } = await upperLimit(noise, region, searchPart, finished, { depths: [6], injections: 20 });
  expect(points[0].detected).toBe(20);
});
