export const EXIT = { success: 0, noTour: 1, badInput: 2, fault: 3 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];
