export { navigation, type Screen } from './navigation.svelte.ts';
export { attempt, notices, type Tone } from './notices.svelte.ts';
export { openJob } from './open-job.svelte.ts';
export { ask } from './question.svelte.ts';
export { Reading } from './reading.svelte.ts';
export { Task } from './task.svelte.ts';
export { settings } from './settings.svelte.ts';
export { jobTitle, openAnotherJob } from './saved-jobs.ts';
