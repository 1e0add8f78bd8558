import type { ForgeClients } from '@codeforge/forge';
import type { ForgeType } from '@codeforge/runtime';
import { gitHubPoster } from './post-to-github.ts';
import { gitLabPoster } from './post-to-gitlab.ts';
import type { Poster } from './poster.ts';

const posters: { [Type in ForgeType]: (forge: ForgeClients[Type]) => Poster } = {
  github: gitHubPoster,
  gitlab: gitLabPoster,
};

export function choosePoster<Type extends ForgeType>(
  forge: ForgeClients[Type] & { type: Type },
): Poster {
  const type: Type = forge.type;
  return posters[type](forge);
}
