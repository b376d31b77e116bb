/** Every IPC channel that there is. */
export const CHANNELS = { call: 'retazo:call', announce: 'retazo:announce', adopt: 'retazo:adopt' } as const;
