import { setTimeout as sleep } from 'node:timers/promises';

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** For `catch`: gives undefined for a system error with one of these codes, and throws any other. */
export const unless =
  (...codes: string[]) =>
  (error: unknown): undefined => {
    if (!codes.includes(codeOf(error) ?? '')) throw error;
  };

/** How Windows refuses a file that a reader or a virus scanner has open, or that is about to be deleted. */
export const IN_USE = ['EPERM', 'EBUSY'];

/** Tries again, for about a second, while the operation fails with one of these codes. */
export async function patiently<Result>(operation: () => Promise<Result>, codes = IN_USE): Promise<Result> {
  for (let delayMs = 10; delayMs <= 640; delayMs *= 2) {
    try {
      return await operation();
    } catch (error) {
      unless(...codes)(error);
      await sleep(delayMs);
    }
  }
  return operation();
}
