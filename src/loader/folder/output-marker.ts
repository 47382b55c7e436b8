/** The file by which a folder is known as Responsa's output. */
export const markerName = '.responsa-build.json';
