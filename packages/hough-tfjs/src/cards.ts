/** Which NVIDIA cards TensorFlow can be trusted with. */
import type { CudaCard } from "@skyhough/hough-gpu";

/** libtensorflow 2.9.1 has kernels for the cards below this. A newer one compiles them for half an hour, or fails. */
export const TENSORFLOW_CAPABILITY_BELOW = 9;

/** Call before TensorFlow loads. */
export function assertUsable(cards: readonly CudaCard[]): void {
  if (cards.length > 1)
    throw new Error(
      `TensorFlow would put its data on the last of ${cards.length} GPUs, and its work on the first. Show it one with CUDA_VISIBLE_DEVICES, or use --engine cuda.`,
    );
  const [card] = cards;
  if (card && card.capability >= TENSORFLOW_CAPABILITY_BELOW)
    throw new Error(
      `TensorFlow has no kernels for the ${card.name}, whose compute capability is ${card.capability}. Use --engine cuda.`,
    );
}

/** With one CUDA library missing, TensorFlow takes the processor and does not say so. */
export function assertInUse(cards: readonly CudaCard[], isGpu: boolean): void {
  // HTCondor names the cards of a job there, even if their driver does not load.
  const held = cards[0]?.name ?? process.env._CONDOR_AssignedGPUs;
  if (held && !isGpu)
    throw new Error(
      `TensorFlow runs on the processor, and would leave the GPU idle (${held}). Install CUDA 11.2 and cuDNN 8.1, or use --engine cuda.`,
    );
}
