// `npm run next` builds bearerkit without its declarations. `npm run typecheck` checks this app's types.
export default { typescript: { ignoreBuildErrors: true } };
