import { LinkError } from '../error.js';
import { type Bytes, concatBytes } from './bytes.js';

/** Fixed by the link's version, so that a link cannot ask for weak or for endless work. */
const ROUNDS = 600_000;
const SALT_BYTES = 16;
const NONCE_BYTES = 12;

async function keyFrom(passphrase: string, salt: Bytes): Promise<CryptoKey> {
  if (!crypto.subtle) throw new LinkError('link-insecure');
  // Keyboards differ in whether they send an accented letter as one character or as two.
  const typed = new TextEncoder().encode(passphrase.normalize('NFC'));
  const material = await crypto.subtle.importKey('raw', typed, 'PBKDF2', false, ['deriveKey']);
  const derivation = { name: 'PBKDF2', hash: 'SHA-256', salt, iterations: ROUNDS };
  return crypto.subtle.deriveKey(derivation, material, { name: 'AES-GCM', length: 256 }, false, ['encrypt', 'decrypt']);
}

export async function encrypt(plain: Bytes, passphrase: string): Promise<Bytes> {
  const salt = crypto.getRandomValues(new Uint8Array(SALT_BYTES));
  const iv = crypto.getRandomValues(new Uint8Array(NONCE_BYTES));
  const key = await keyFrom(passphrase, salt);
  return concatBytes([salt, iv, new Uint8Array(await crypto.subtle.encrypt({ name: 'AES-GCM', iv }, key, plain))]);
}

/** The checksum has ruled out damage by now, so a failure means that the passphrase is wrong. */
export async function decrypt(sealed: Bytes, passphrase: string): Promise<Bytes> {
  const key = await keyFrom(passphrase, sealed.subarray(0, SALT_BYTES));
  const iv = sealed.subarray(SALT_BYTES, SALT_BYTES + NONCE_BYTES);
  try {
    const body = sealed.subarray(SALT_BYTES + NONCE_BYTES);
    return new Uint8Array(await crypto.subtle.decrypt({ name: 'AES-GCM', iv }, key, body));
  } catch {
    throw new LinkError('link-passphrase');
  }
}
