import { create } from 'zustand';
import type { SchemaSuggestion } from '../../core/schema/index.js';

/** A schema for a tab that has none or lacks some kinds, or the host on which its schema has further parts. */
export type Offer = { readonly suggestion: SchemaSuggestion } | { readonly restOn: string };

/** The one offer, and the tab that it is for. */
export const useOffer = create<{ readonly id?: string; readonly offer?: Offer | undefined }>(() => ({}));
