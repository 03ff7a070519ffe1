import { plainName, renderContent, renderExcerpt } from '../formatting';
import { integer, rawText, required, text, type Params } from '../rest/args';
import {
  created,
  EDIT,
  ID,
  inContext,
  on,
  type Call,
  type Context,
  type Routes,
} from '../rest/route';
import { getPost, type Post } from './post';
import { listPosts } from './post-list';
import { assertMayCreate, postToEdit, readPost, removePost } from './post-routes';
import { MEDIA } from './post-types';
import { renderTitle, showPost, textField } from './post-view';
import { createPost, PUBLIC_ARGS, RECORD_ARGS, updatePost, type Changes } from './post-write';
import { getUpload, saveUpload, sentFile, uploadPath, type Upload } from './uploads';

const ARGS = {
  ...RECORD_ARGS,
  ...PUBLIC_ARGS,
  alt_text: text,
  caption: rawText,
  description: rawText,
  post: integer,
};

/** What WordPress gives for a picture with no EXIF data. We read none. */
const IMAGE_META = {
  aperture: '0',
  credit: '',
  camera: '',
  caption: '',
  created_timestamp: '0',
  copyright: '',
  focal_length: '0',
  iso: '0',
  shutter_speed: '0',
  title: '',
  orientation: '0',
  keywords: [],
};

export const MEDIA_ROUTES: Routes = {
  media: [
    listPosts(MEDIA, showMedia),
    on('POST', ARGS, (call, params) => {
      assertMayCreate(call);
      const file = sentFile(call);
      const { id } = createPost(call, MEDIA, {
        ...asChanges(params),
        title: params.title || file.stem,
      });
      saveUpload(call.db, id, file, params.alt_text ?? '');
      return created(call, id, showMedia(call, getPost(call.db, id, MEDIA), 'edit'));
    }),
  ],
  [`media/${ID}`]: [
    readPost(MEDIA, showMedia),
    on(EDIT, { ...ARGS, id: required(integer) }, (call, params) => {
      const post = updatePost(call, postToEdit(call, params.id, MEDIA), asChanges(params));
      call.db.update('uploads', post.id, { alt_text: params.alt_text });
      return { body: showMedia(call, post, 'edit') };
    }),
    removePost(MEDIA, showMedia),
  ],
};

function asChanges(params: Params<typeof ARGS>): Changes {
  return { ...params, excerpt: params.caption, content: params.description, parent: params.post };
}

function showMedia(call: Call, post: Post, wanted: Context): object {
  const upload = getUpload(call.db, post.id);
  const { file, mime_type, alt_text, width, height, size_bytes: filesize } = upload;
  const isImage = mime_type.startsWith('image/');
  const url = call.home + uploadPath(file);
  const shown = isImage ? imageTag(upload, url) : renderTitle(post);
  const description = `<p class="attachment"><a href='${url}'>${shown}</a></p>\n${renderContent(post.content)}`;
  return {
    ...showPost(call, post, wanted),
    ...inContext(wanted, {
      embed: {
        caption: textField(wanted, post.excerpt, renderExcerpt(post.excerpt, description)),
        alt_text,
        media_type: isImage ? 'image' : 'file',
        mime_type,
        media_details: {
          filesize,
          sizes: {},
          ...(isImage && { width, height, file, image_meta: IMAGE_META }),
        },
        source_url: url,
      },
      view: () => ({
        description: textField(wanted, post.content, description),
        post: post.parent || null,
      }),
      edit: () => ({ missing_image_sizes: [] }),
    }),
  };
}

function imageTag({ width, height, alt_text }: Upload, url: string): string {
  const alt = plainName(alt_text).replaceAll('"', '&quot;');
  return `<img width="${width}" height="${height}" src="${url}" class="attachment-medium size-medium" alt="${alt}" decoding="async" loading="lazy" />`;
}
