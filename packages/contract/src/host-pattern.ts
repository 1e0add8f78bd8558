import { z } from 'zod';
import { commaList } from './fields.ts';

/** A host that a sandbox may reach. A pattern without a port allows ports 80 and 443. */
export const HostPattern = z
  .string()
  .trim()
  .toLowerCase()
  .max(260)
  .regex(
    /^((\*\.)?[\w-]+(\.[\w-]+)*|\[[0-9a-fA-F:]+\])(:\d{1,5})?$/,
    'must be a host, such as example.com, *.example.com or example.com:8443',
  );

export const AllowHosts = commaList(z.array(HostPattern).max(100)).describe(
  "The hosts that a stdio server may reach, besides its command's package registry",
);
