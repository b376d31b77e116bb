import type { Message } from '../../../engine/model/message.ts';

/** In the order of the cells of PartCells.svelte. Widths are in pixels, and fit the longer language. */
export const PART_COLUMNS: readonly { title: Message; meaning: Message; width: number }[] = [
  {
    title: { en: 'Quantity', es: 'Cantidad' },
    meaning: {
      en: 'How many to cut in all. 0 keeps the part in the job without cutting it.',
      es: 'Cuántas cortar en total. Con 0 la pieza sigue en el trabajo, pero no se corta.',
    },
    width: 84,
  },
  {
    title: { en: 'Rotation', es: 'Giro' },
    meaning: {
      en: 'One way for nap or a print, two ways to keep the grain, quarter turns or free for plain material. More freedom wastes less.',
      es: 'Un sentido para pelo o estampado, dos para respetar el hilo o la veta, cuartos de giro o libre para material liso. A más libertad, menos desperdicio.',
    },
    width: 172,
  },
  {
    title: { en: 'Mirror', es: 'Espejo' },
    meaning: {
      en: 'Allowed where both faces of the material are alike. In pairs cuts half left and half right.',
      es: 'Permitido si las dos caras del material son iguales. Por pares corta la mitad izquierdas y la mitad derechas.',
    },
    width: 124,
  },
  {
    title: { en: 'Priority', es: 'Prioridad' },
    meaning: {
      en: 'If the material runs out, parts with a higher number are placed first.',
      es: 'Si falta material, se colocan primero las piezas con el número más alto.',
    },
    width: 78,
  },
  {
    title: { en: 'Quality', es: 'Calidad' },
    meaning: {
      en: 'The lowest grade of marked zone that the part may lie on. Flawless keeps it off every zone.',
      es: 'La calidad más baja de zona marcada sobre la que puede ir la pieza. Sin defectos la aparta de todas las zonas.',
    },
    width: 148,
  },
];
