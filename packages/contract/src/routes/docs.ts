export const docsRoutes = {};
