// What passes between the launcher and the thread that runs the program.

export interface Start {
  args: string[];
  /** Memory that both see, with the two places below. */
  state: Int32Array;
  wantsColour: boolean;
}

/** How many of the program's `InterruptShield`s are up. */
export const shields = 0;
/** 1 once a signal has come. */
export const interrupted = 1;

export type Output = { descriptor: number; bytes: Uint8Array } | { status: number };
