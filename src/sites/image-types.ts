import {extname} from 'node:path'

/** The media types of what a browser shows, by extension. */
export const WEB_TYPES = new Map(
  Object.entries({
    '.svg': 'image/svg+xml',
    '.png': 'image/png',
    '.jpg': 'image/jpeg',
    '.jpeg': 'image/jpeg',
    '.webp': 'image/webp',
    '.avif': 'image/avif',
    '.gif': 'image/gif',
    '.bmp': 'image/bmp',
  }),
)

/** A page can only link to these. */
export const PRINT_TYPES = new Map(
  Object.entries({
    '.pdf': 'application/pdf',
    '.ai': 'application/pdf',
    '.eps': 'application/postscript',
    '.ps': 'application/postscript',
    '.mps': 'application/postscript',
    '.tif': 'image/tiff',
    '.tiff': 'image/tiff',
  }),
)

export const extensionOf = (path: string): string => extname(path).toLowerCase()

export const mediaType = (path: string): string | undefined =>
  WEB_TYPES.get(extensionOf(path)) ?? PRINT_TYPES.get(extensionOf(path))
