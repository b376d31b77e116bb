import nest from '../../../electron/workers/nest.ts';

/** The nesting worker, but the seed says which thread dies, and how. */
export default function nestAndDie(task) {
  const { seed } = task.options;
  if (seed === 101 && task.member === 1) process.exit(1);
  if (seed === 102) {
    const post = task.port.postMessage.bind(task.port);
    task.port.postMessage = (news) => {
      post(news);
      for (const hoard = []; ;) hoard.push(new Array(1e5).fill(0.5));
    };
  }
  return nest(task);
}
