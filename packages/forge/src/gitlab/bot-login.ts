/** A payload has no flag for bots. These are the names of access tokens' users and service accounts. */
export const BOT_LOGIN = /^((project|group)_\d+_bot(\d*$|_)|service_account_)/;
