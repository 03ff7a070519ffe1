import { describeScopes, isContainerApp } from '../../../shared/container';
import { formatBytes } from '../../../shared/format';
import { pageOriginOf } from '../../../shared/urls';
import type { Verb } from '../context';
import { bundleFields, table, titleOf } from '../reports';

export const info: Verb = (program, context) => {
  program
    .command('info')
    .description('show the details of installed bundles')
    .argument('<slug...>')
    .action((slugs: string[]) =>
      context.output.each('slug', slugs, async (slug) => {
        const library = await context.library();
        const bundle = library.get(slug);
        const { manifest, sizeBytes, installedAt } = bundle;
        const { author, description } = manifest;
        const container = isContainerApp(bundle) ? bundle.manifest.container : undefined;
        const folder = library.folderOf(bundle);
        const slideshowFolder = library.slideshowFolderOf(bundle);
        const details = table(
          [
            ['Author', author],
            ['About', description],
            ['State', bundle.enabled ? 'enabled' : 'disabled'],
            ['Trust', bundle.trust],
            ['Internet', bundle.internet ? 'on' : 'off'],
            ['Web address', bundle.webAddress ? pageOriginOf(bundle) : ''],
            ['Image', container?.origin.name ?? ''],
            ['Scopes', (container && describeScopes(container)) ?? ''],
            ['Size', formatBytes(sizeBytes)],
            ['Installed', installedAt],
            ['Folder', folder],
            ['Slideshow of', slideshowFolder ?? ''],
          ].filter(([, value]) => value),
        );
        return {
          fields: {
            ...bundleFields(bundle),
            author,
            description,
            sizeBytes,
            installedAt,
            folder,
            slideshowFolder,
          },
          text: [titleOf(manifest), ...details].join('\n  '),
        };
      }),
    );
};
