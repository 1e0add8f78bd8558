export const toolRoutes = {};
