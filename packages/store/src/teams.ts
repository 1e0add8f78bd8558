/** Made by the migrations. It owns whatever the admin token and the webhooks create. */
export const DEFAULT_TEAM_ID = '00000000-0000-4000-8000-000000000000';
