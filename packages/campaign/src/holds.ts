/** What becomes of a job that the pool holds, in ClassAd expressions. A release keeps its checkpoint, which a removal would lose. */

/** A job that is held once more stays so, until its user releases it. */
const MAX_RELEASES = 10;
/** A request that no machine can meet would wait for ever. */
const MAX_DOUBLINGS = 3;
/** HTCondor's codes for the holds that the user asked for: by `condor_hold`, at submission, and while spooling. */
const WANTED_HOLDS = [1, 15, 16];

/** HTCondor 23.9 counts one hold by a policy several times. Each attempt to run ends in one hold at most, which bounds the count. */
const HOLDS = "min({NumHolds, NumShadowStarts ?: NumHolds})";

/** Hold n ends after (n − 1)² minutes, so that ten of them outlast an outage of four hours. */
export const RELEASE = [
  ...WANTED_HOLDS.map((code) => `HoldReasonCode != ${code}`),
  `${HOLDS} <= ${MAX_RELEASES}`,
  `time() - EnteredCurrentStatus >= 60 * (${HOLDS} - 1) * (${HOLDS} - 1)`,
].join(" && ");

const holdsBy = (...reasons: string[]): string =>
  reasons.map((reason) => `(NumHoldsByReason.${reason} ?: 0)`).join(" + ");

/**
 * A request, doubled for each hold that the resource caused. HTCondor's own limits have a code, which is the same for memory and
 * disk. A pool's policy tells its cause only in words, and only that of the last hold is kept. The bound here is
 * NumJobStarts, since NumShadowStarts rises between a match and its use, and the request would outgrow its slot.
 */
export function grownAfterHolds(request: string, resource: "memory" | "disk"): string {
  const blamed = `regexp("${resource}", LastHoldReason ?: "", "i")`;
  const byPolicy = `ifThenElse(${blamed}, ${holdsBy("StartdHeldJob", "SystemPolicy", "JobPolicy")}, 0)`;
  return `${request} * pow(2, min({${MAX_DOUBLINGS}, NumJobStarts ?: 0, ${holdsBy("JobOutOfResources")} + ${byPolicy}}))`;
}
