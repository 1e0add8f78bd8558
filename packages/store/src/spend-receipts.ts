import { lt } from 'drizzle-orm';
import { secondsFromNow, type Database } from './database.ts';
import { spendReceipts } from './schema.ts';

/** A receipt must outlive its run, including any outage that the run waits through. */
const KEEP_SECONDS = 7 * 24 * 3600;

/**
 * Notes that a meter books its response number `responses`, in the transaction that books it.
 * Returns false if that response is already booked, as it is when a commit's acknowledgement was
 * lost. A meter must book its responses in order.
 */
export async function addSpendReceipt(
  db: Database,
  meterId: string,
  responses: number,
): Promise<boolean> {
  const { rowCount } = await db
    .insert(spendReceipts)
    .values({ meterId, responses })
    .onConflictDoUpdate({
      target: spendReceipts.meterId,
      set: { responses },
      setWhere: lt(spendReceipts.responses, responses),
    });
  return rowCount === 1;
}

export async function expireSpendReceipts(db: Database): Promise<void> {
  await db.delete(spendReceipts).where(lt(spendReceipts.createdAt, secondsFromNow(-KEEP_SECONDS)));
}
