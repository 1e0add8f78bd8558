import { z } from 'zod';

// Zod tries `new Function` whenever a schema is created, which the Content Security Policy reports.
// Import this module first.
z.config({ jitless: true });
