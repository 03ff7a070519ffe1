import { APP_RUNTIME_PATH } from '../../shared/urls';

/** What apps may import without bundling it, and the name of the file that we serve for each. */
export const APP_RUNTIME_MODULES = {
  react: 'react',
  'react-dom': 'react-dom',
  'react-dom/client': 'react-dom-client',
  'react/jsx-runtime': 'react-jsx-runtime',
  vue: 'vue',
};

export const RUNTIME_IMPORTS = Object.fromEntries(
  Object.entries(APP_RUNTIME_MODULES).map(([name, file]) => [
    name,
    `${APP_RUNTIME_PATH}/${file}.js`,
  ]),
);
