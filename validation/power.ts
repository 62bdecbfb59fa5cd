/** The search's functions with `power` as their default statistic, for the tests and benchmarks of that method. */
import * as library from "@skyhough/search";

/** `paper` names its own. */
export const onPower = <Options extends library.SettingsInput>(options?: Options): Options =>
  ({ ...options, statistic: options?.statistic ?? (options?.preset === "paper" ? undefined : "power") }) as Options;

/** @param place That of the options among the arguments. */
function withPower<Run extends (...args: never[]) => unknown>(run: Run, place: number): Run {
  return ((...args: unknown[]) =>
    run(...(Object.assign(args, { [place]: onPower(args[place] as object) }) as never[]))) as unknown as Run;
}

export const search = withPower(library.search, 2);
export const score = withPower(library.score, 2);
export const planSearch = withPower(library.planSearch, 2);
export const bench = withPower(library.bench, 2);
export const bandLoader = withPower(library.bandLoader, 2);
export const searchToFolder = withPower(library.searchToFolder, 3);
export const mergeParts = withPower(library.mergeParts, 3);
export const searchParts = withPower(library.searchParts, 4);
