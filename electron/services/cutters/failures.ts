import { UserError, withNumbers, type Message } from '../../../engine/model/message.ts';

export const codeOf = (error: unknown): string => (error instanceof Error && 'code' in error ? String(error.code) : '');

/** Why no connection was made. */
export function connectFailure(address: string, cause: unknown): UserError {
  const code = codeOf(cause);
  if (code === 'ECONNREFUSED') return new UserError(refused(address), { cause });
  if (code === 'ECONNRESET') return dropped(address);
  return new UserError(code === 'ENOTFOUND' || code === 'EAI_AGAIN' ? unknownName(address) : unreachable(address), {
    cause,
  });
}

function refused(address: string): Message {
  return {
    en: `${address} refused the connection. The machine may be busy or offline, or the port may be wrong. Nothing was sent.`,
    es: `${address} rechazó la conexión. La máquina puede estar ocupada o fuera de línea, o el puerto puede ser otro. No se envió nada.`,
  };
}

function unreachable(address: string): Message {
  return {
    en: `${address} is unreachable. Check that the machine is on, its network cable is in, and the address is right. Nothing was sent.`,
    es: `No se puede llegar a ${address}. Compruebe que la máquina está encendida, el cable de red conectado y la dirección es correcta. No se envió nada.`,
  };
}

function unknownName(address: string): Message {
  return {
    en: `${address} is unreachable: the network does not know that name. Check its spelling. Nothing was sent.`,
    es: `No se puede llegar a ${address}: la red no conoce ese nombre. Revise cómo está escrito. No se envió nada.`,
  };
}

export function stalled(address: string, seconds: number): UserError {
  return new UserError(
    withNumbers({
      en: (n) =>
        `${address} stalled: it took no data for ${n(seconds)} s. It may be paused or out of material, or show an error on its panel.`,
      es: (n) =>
        `${address} se atascó: no aceptó datos durante ${n(seconds)} s. Puede estar en pausa o sin material, o mostrar un error en su panel.`,
    }),
  );
}

export function dropped(address: string): UserError {
  return new UserError({
    en: `${address} dropped the connection before the end. Check the machine and its network cable.`,
    es: `${address} cortó la conexión antes del final. Revise la máquina y su cable de red.`,
  });
}

export function rejectedByQueue(address: string, queue: string): UserError {
  return new UserError({
    en: `${address} did not accept the job for the queue "${queue}". Check the queue's name, and that it is running.`,
    es: `${address} no aceptó el trabajo en la cola "${queue}". Compruebe el nombre de la cola y que esté activa.`,
  });
}

export function noAddress(machine: string): UserError {
  return new UserError({
    en: `"${machine}" has no address yet. Fill it in on the machine's profile.`,
    es: `"${machine}" aún no tiene dirección. Indíquela en el perfil de la máquina.`,
  });
}
