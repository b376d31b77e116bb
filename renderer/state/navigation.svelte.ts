export const JOB_STEPS = ['setup', 'nesting', 'review', 'cut'] as const;

export type JobStep = (typeof JOB_STEPS)[number];
export type Screen = JobStep | 'start' | 'stock' | 'history' | 'machines' | 'settings';

class Navigation {
  #screen = $state<Screen>('start');
  #lastStep = $state<JobStep>('setup');

  get screen(): Screen {
    return this.#screen;
  }

  get isInJob(): boolean {
    return this.#screen === this.#lastStep;
  }

  /** Where the operator left the job. */
  get lastStep(): JobStep {
    return this.#lastStep;
  }

  go(screen: Screen): void {
    this.#screen = screen;
    this.#lastStep = JOB_STEPS.find((step) => step === screen) ?? this.#lastStep;
  }
}

export const navigation = new Navigation();
