// The entry of the routes' bundle. Vite compiles this file; Node never imports it as it is.
import { createApp } from 'astro/app/entrypoint';

export const app: ReturnType<typeof createApp> = createApp({ streaming: false });
