// What Gradle's build scripts have in common, be they in Groovy or in Kotlin.
import type { Language } from './language.js';

export const GRADLE = {
  comments: { line: ['//'], block: ['/*', '*/'] },
  comment: /(?:\/\/|^#!)[^\r\n]*|\/\*[^]*?\*\//y,
  word: /[\w$\x80-\uffff]+|`[^`\r\n]*`/y,
  letters: 'nrtbu',
  keepsBackslash: false,

  constants: ['true', 'false', 'null'],
  indent: '    ',
  generics: true,
  casts: /^(?:uri|url|file|platform|enforcedPlatform|JavaLanguageVersion\.of)$/,

  ends: 'line',
  keywords: /^(?:if|else|for|while|try|catch|finally|switch|when|class|fun|import|package|return|throw)$/,
  blocks: /^(?!(?:for|while|try|catch|finally|switch|when|class|fun|def|static|void|private)\b)/,
  modifiers: /^(?:def|val|var|final)$/,
  locals: /^(?:def|val|var|final)$/,
  name: /^[A-Za-z_]\w*$/,
  reserved:
    /^(?:as|break|class|def|do|else|false|for|fun|if|import|in|new|null|package|return|this|throw|true|try|val|var|while)$/,
  commands: 'any',
  chains: /^(?:version|apply)$/,
  newMaps: 'blocks',
  actions: /^(?:print(?:ln)?|logger\.\w+)$/,
} as const satisfies Partial<Language>;
