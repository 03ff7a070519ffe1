// The page around a container app's own. It holds no privilege, and the app cannot reach into it.
import { grantedTo, isContainerApp } from '../../shared/container';
import type { ContainerSetting } from '../../shared/frame-messages';
import { createAppFrame, openPage } from '../frame/app-frame';
import { onShellMessage, tellShell } from '../frame/shell-link';
import { SynapseBridge } from './bridge';

const frame = createAppFrame();
const statusBar = document.querySelector('output') as HTMLOutputElement;
/** It arrives before the launch. */
let setting: ContainerSetting | undefined;
let bridge: SynapseBridge | undefined;

onShellMessage('container', (latest) => {
  setting = latest;
  bridge?.follow(latest);
});
onShellMessage('launch', (app) => {
  if (!isContainerApp(app) || !setting) return;
  const { name, container } = app.manifest;
  const { sandbox, allow } = grantedTo(app);
  bridge = new SynapseBridge(frame, statusBar, app.manifest, setting);
  Object.assign(frame, { title: name, allow, referrerPolicy: container.referrerPolicy });
  frame.setAttribute('sandbox', sandbox);
  openPage(frame, setting.url + container.startPath);
});
tellShell({ oddshell: 'ready' });
