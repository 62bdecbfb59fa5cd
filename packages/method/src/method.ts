/** From the names in the settings to the pieces themselves. */
import { type VetoTest, vetoTest } from "@skyhough/postprocess";
import { STAGES, STATISTICS } from "./built-in-pieces.js";
import { loadPiece, type Pieces } from "./own-pieces.js";
import type { OwnPiece } from "./piece-names.js";
import { type Chain, lastStatistic } from "./pieces.js";
import { resolveSettings } from "./settings.js";
import type { Settings, SettingsInput } from "./settings-schema.js";

/** The pieces that some settings name. */
export interface Method {
  /** For a band's first sweep. */
  readonly first: Chain;
  /** For sweeps with something loud masked. They leave out the stages that belong to the first statistic. */
  readonly again: Chain;
  readonly vetoes: readonly VetoTest[];
}

type OwnPieces = <Kind extends keyof Pieces>(kind: Kind, name: OwnPiece) => Pieces[Kind];

function assembled(settings: Settings, own: OwnPieces): Method {
  const { statistic } = settings;
  const opening: Chain =
    typeof statistic === "string"
      ? STATISTICS[statistic].chain(settings)
      : { statistic: own("statistic", statistic), stages: [] };
  const stages = settings.stages.map((name) => (typeof name === "string" ? STAGES[name] : own("stage", name)));
  return {
    first: { ...opening, stages: [...opening.stages, ...stages] },
    again: { statistic: lastStatistic(opening) as Chain["statistic"], stages },
    vetoes: settings.vetoes.map((name) => (typeof name === "string" ? vetoTest(name) : own("veto", name))),
  };
}

/** Imports whatever pieces of your own the settings name. */
export async function loadMethod(input: SettingsInput = {}): Promise<Method> {
  const settings = resolveSettings(input);
  const named = { statistic: [settings.statistic], stage: settings.stages, veto: settings.vetoes };
  const loaded = new Map<OwnPiece, unknown>();
  for (const kind of ["statistic", "stage", "veto"] as const)
    for (const name of named[kind]) if (typeof name !== "string") loaded.set(name, await loadPiece(kind, name));
  return assembled(settings, (_, name) => loaded.get(name) as never);
}

/**
 * For callers that cannot wait for a module.
 * @internal
 */
export const builtInMethod = (settings: Settings): Method =>
  assembled(settings, (kind) => {
    throw new TypeError(
      `A ${kind} of your own has to be imported first. Add the option method: await loadMethod(settings).`,
    );
  });
