export const TOOLS = 'tools';
