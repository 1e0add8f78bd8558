/**
 * Matches the user names of access tokens and service accounts, because a webhook's payload has no
 * flag for bots.
 */
export const BOT_LOGIN = /^((project|group)_\d+_bot(\d*$|_)|service_account_)/;
