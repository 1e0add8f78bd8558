import type { LfsFile } from '../lfs/lfs-pointer.ts';
import type { Mirror } from '../mirror/mirror.ts';

export interface SubmoduleSource {
  /** The submodule's name in `.gitmodules`. */
  name: string;
  /** A mirror that has the submodule's commit. */
  mirror: Mirror;
  /** Supplies the submodule's own submodules. */
  fetchSubmodule: FetchSubmodule;
}

/** Fetches the commit of the submodule at a path, or says why that cannot be done. */
export type FetchSubmodule = (
  path: string,
  commit: string,
) => Promise<SubmoduleSource | { problem: string }>;

/**
 * Fetches, with a run's credential, what a commit only refers to. Nothing is asked for until a
 * checkout needs it.
 */
export interface CheckoutSources {
  remoteUrl: string;
  fetchSubmodule: FetchSubmodule;
  /** Puts LFS objects into the mirror. If some stay missing, it may say why. */
  fetchLfsFiles(files: LfsFile[]): Promise<string | undefined>;
  /** Gives the id of each tag by its ref's name. The mirror has their objects. */
  fetchTags(): Promise<Record<string, string>>;
}
