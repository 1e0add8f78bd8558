import { realistic, type Realism } from '../model/realistic.ts';
import type { ScriptedModel } from '../model/scripted-model.ts';
import type { ModelRequest, Trouble, Turn } from '../model/turn.ts';
import { chooseModelTurn } from './choose-model-turn.ts';
import type { FaultLog } from './faults/fault-log.ts';
import type { FaultType } from './faults/fault-types.ts';
import { makesEdits, receiptOf, type Item, type ModelCall } from './item.ts';

/** The proxy assumes the same for an answer that is cut before its count arrives. */
const BYTES_PER_TOKEN = 4;
const RESUME_PROMPT_START = 'You were interrupted';

export interface ModelScriptOptions {
  /** The items that have not been judged yet, by number. */
  items: ReadonlyMap<number, Item>;
  faultLog: FaultLog;
  /** Deals troubles at random, besides the planned ones. */
  realism?: Realism;
  /** How long a hanging command lasts. By default it outlasts the run, so an orphan is found. */
  hangSeconds?: number;
  /** Every answer waits for the promise that this returns. */
  onCall?(call: ModelCall): Promise<unknown>;
  /** Is called for a request that names no item, or one that has been judged. */
  onStray(): void;
}

function nameFault(trouble: Trouble): FaultType {
  if (trouble === 'rate_limited') return 'rate-limit the model';
  if (trouble.startsWith('dropped')) return "drop the model's connection";
  return trouble.endsWith('stream') ? "break the model's stream" : 'overload the model';
}

/** The turn depends only on the conversation, so the tries of an item may arrive in any order. */
function findTurn(item: Item, round: number, text: string): ModelCall['turn'] {
  if (!makesEdits(item.kind) || text.includes(receiptOf(item, round))) return 'answer';
  return item.isAwaiting("in the agent's command") && !text.includes('hanging-') ? 'hang' : 'edit';
}

/** Makes the model play every item's agent, and records each request on its item. */
export function scriptModel(model: ScriptedModel, options: ModelScriptOptions): void {
  const { items, faultLog, realism, hangSeconds = 3600 } = options;
  const rollTrouble = realism ? realistic(() => ({}), realism) : (): Turn => ({});
  const calls = new WeakMap<ModelRequest, { item: Item; call: ModelCall } | undefined>();

  function ensureRecorded(request: ModelRequest): { item: Item; call: ModelCall } | undefined {
    if (calls.has(request)) return calls.get(request);
    const { text } = request;
    const marks = [...text.matchAll(/item-(\d+)-round-(\d+)/g)];
    const item = items.get(Number(marks[0]?.[1]));
    if (!item) {
      options.onStray();
      calls.set(request, undefined);
      return undefined;
    }
    const round = Math.max(...marks.map((mark) => Number(mark[2])));
    const isResumed = text.includes(RESUME_PROMPT_START);
    const call = { round, turn: findTurn(item, round, text), atMs: Date.now(), isResumed };
    item.modelCalls.push(call);
    calls.set(request, { item, call });
    return { item, call };
  }

  function reply(request: ModelRequest): Turn {
    const recorded = ensureRecorded(request);
    if (!recorded) return { error: { status: 400, message: 'the request names no open item' } };
    const { item, call } = recorded;
    const usage = { input: Math.ceil(Buffer.byteLength(request.text) / BYTES_PER_TOKEN) };
    const planned = call.turn === 'answer' ? item.modelTroubles.shift() : undefined;
    const dealt = planned ?? rollTrouble(request);
    if (dealt.trouble) {
      faultLog.beginModelTrouble(nameFault(dealt.trouble), item, call.atMs);
      return { ...dealt, usage };
    }
    if (dealt.delayMs) faultLog.addHit('slow the model', item.number);
    const turn = chooseModelTurn(item, call, hangSeconds);
    return { ...turn, ...dealt, usage, after: Promise.all([turn.after, options.onCall?.(call)]) };
  }

  model.script(reply, {
    keepsRequests: false,
    onEntry(entry, request) {
      // A request that an outage refuses never reaches `reply`.
      const metOutage = !calls.has(request);
      const recorded = ensureRecorded(request);
      if (!recorded) return;
      const { item, call } = recorded;
      call.entry = entry;
      call.endedAtMs = Date.now();
      if (metOutage) faultLog.beginModelTrouble('take the model down', item, call.atMs);
      if (entry.outcome === 'answered') faultLog.endModelTroubles(item.cli);
    },
  });
}
