import { CodedError, messageOf } from '../../../shared/errors';

export function explainReadError(file: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    throw error.code === 'ENOENT'
      ? new CodedError('file_not_found', `There is no file "${file}". Check its name and folder.`)
      : new CodedError(
          'unreadable_file',
          `"${file}" cannot be read (${messageOf(error)}). Check its permissions.`,
        );
  };
}

export function notOrdinary(file: string): CodedError {
  return new CodedError('unreadable_file', `"${file}" is not an ordinary file.`);
}
