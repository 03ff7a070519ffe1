import { RotateCw, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { isFileApp, type Bundle } from '../../../shared/bundle';
import { isContainerApp, sandboxAt } from '../../../shared/container';
import { FRAME_SANDBOX, HOST_FEATURES } from '../../../shared/sandbox';
import { hostPageUrl, originOfHost } from '../../../shared/urls';
import { ContainerWindow } from '../containers/container-window';
import { DevErrors } from '../dev/dev-errors';
import { NoticeStack } from '../notices/notice-stack';
import { useServices } from '../services';
import { Button } from '../ui/button';
import { policyOf } from './app-changes';
import { Frame } from './frame';
import './frames.css';
import { GuestElement } from './guest-element';
import { PointerHint } from './pointer-hint';

export function useFrame(bundle: Bundle): Frame {
  const { frames } = useServices();
  const [frame] = useState(() => new Frame(bundle));
  useLayoutEffect(() => frames.add(frame), [frame]);
  useLayoutEffect(() => frame.swapTo(bundle), [bundle]);
  return frame;
}

interface FrameElementProps {
  frame: Frame;
  title: string;
  /** Read only when the page is loaded or reloaded. */
  url: string;
}

export function FrameElement({ frame, title, url }: FrameElementProps): JSX.Element | null {
  const { bundle } = frame;
  const src = useMemo(() => url, [frame.attempt.value]);
  const [ref] = useState(() => (element: HTMLIFrameElement | null) => {
    if (!element) return;
    frame.attach({
      element,
      post: (message) => element.contentWindow?.postMessage(message, originOfHost(frame.host)),
      reload: () => element.setAttribute('src', element.src),
    });
  });
  if (frame.state.value === 'removed') return null;
  return (
    <iframe
      key={frame.attempt.value}
      ref={ref}
      class="frame"
      title={title}
      data-host={frame.host}
      data-state={frame.state.value}
      sandbox={isContainerApp(bundle) ? sandboxAt(bundle.trust).join(' ') : FRAME_SANDBOX}
      allow={HOST_FEATURES}
      src={src}
    />
  );
}

interface BundleFrameProps {
  bundle: Bundle;
  onClose: () => void;
  onPress?: () => void;
}

/** An app or a widget. An update, or a change in what it may reach, loads it afresh. */
export function BundleFrame(props: BundleFrameProps): JSX.Element {
  const { bundle, onClose } = props;
  const frame = <GuardedFrame key={policyOf(bundle)} {...props} />;
  const { type, slug } = bundle.manifest;
  if (type !== 'app') return frame;
  return (
    <div class="app-holder">
      {isContainerApp(bundle) ? (
        <ContainerWindow key={bundle.revision} app={bundle} onClose={onClose}>
          {frame}
        </ContainerWindow>
      ) : (
        frame
      )}
      <NoticeStack app={slug} />
    </div>
  );
}

function GuardedFrame({ bundle, onClose, onPress }: BundleFrameProps): JSX.Element {
  const { frames } = useServices();
  const frame = useFrame(bundle);
  const { name, slug } = bundle.manifest;
  const fault = frame.fault.value;
  useLayoutEffect(() => frame.pressed.on(() => onPress?.()), [onPress]);
  return (
    <div class="frame-holder">
      {isFileApp(bundle) ? (
        <GuestElement key={frame.attempt.value} frame={frame} />
      ) : (
        <FrameElement frame={frame} title={name} url={hostPageUrl(bundle)} />
      )}
      {fault && (
        <div class="frame-fault" role="alert">
          <TriangleAlert size={22} />
          <strong>{name} is not working</strong>
          <p class="soft">{fault.message}</p>
          <div class="row">
            <Button icon={RotateCw} onClick={() => void frames.reload(slug)}>
              Reload
            </Button>
            <Button onClick={onClose}>Close</Button>
          </div>
        </div>
      )}
      {frame.hasPointer.value && <PointerHint name={name} />}
      <DevErrors slug={slug} />
    </div>
  );
}
