import { registerHooks } from 'node:module';

/**
 * Imports a service faster. For each of drizzle's internal imports, Node 24 would parse that
 * package's 180 KB manifest again, only to learn that it holds ES modules. That took nearly half of
 * our start-up time.
 */
export async function loadQuickly<Module>(load: () => Promise<Module>): Promise<Module> {
  const hooks = registerHooks({
    resolve(specifier, context, next) {
      const { parentURL = '' } = context;
      const isDrizzles =
        parentURL.includes('/node_modules/drizzle-orm/') && /^\..*\.js$/.test(specifier);
      if (!isDrizzles) return next(specifier, context);
      return { url: new URL(specifier, parentURL).href, format: 'module', shortCircuit: true };
    },
  });
  return load().finally(() => hooks.deregister());
}
