// `node bundle.cjs <React Native's folder> <output>`: Metro's bundle of app.js, with the built package.
const { join } = require('node:path');
const { loadConfig, mergeConfig, runBuild } = require('metro');

const [reactNative, out] = process.argv.slice(2);
const root = join(__dirname, '../../../..');

function resolveRequest(context, name, platform) {
  if (name.endsWith('/NativeBlobModule')) return { type: 'sourceFile', filePath: join(__dirname, 'no-module.js') };
  return context.resolveRequest(context, name, platform);
}

async function bundle() {
  const config = mergeConfig(await loadConfig({ cwd: __dirname }), {
    projectRoot: __dirname,
    watchFolders: [root],
    maxWorkers: 1,
    reporter: { update() {} },
    resolver: {
      useWatchman: false,
      // As in @react-native/metro-config.
      resolverMainFields: ['react-native', 'browser', 'main'],
      unstable_conditionNames: ['react-native'],
      extraNodeModules: { 'react-native': reactNative },
      nodeModulesPaths: [join(__dirname, '../node_modules')],
      // Metro lists every file that it may need, which in this workspace takes long.
      blockList: [
        /\/\.git\//,
        /\.pnpm\/(?!(axios|metro-runtime|@babel\+runtime|whatwg-fetch|abort-controller|event-target-shim)@)[^/]+\//,
      ],
      resolveRequest,
    },
    transformer: { hermesParser: true },
  });
  await runBuild(config, { entry: 'app.js', platform: 'android', dev: false, minify: false, out });
}

bundle();
