export { rasterMethod as searchMethod } from '../raster/method.ts';
