const steps = [];

/** Runs when the current test file is done, latest first. */
export const atFileEnd = (step) => steps.push(step);

export async function cleanUp() {
  for (const step of steps.splice(0).reverse()) await step();
}
