import { lazy, Suspense } from 'react';
import { useEditor, useTab } from '../state/context.js';

const OfferBanner = lazy(() => import('./offer-banner.js').then(({ OfferBanner }) => ({ default: OfferBanner })));

/** Stands above the form. It is empty unless there is a schema to offer. */
export function OfferedSchema() {
  const editor = useEditor();
  const offer = useTab((tab) => tab.schemaOffer);
  return <Suspense>{offer && <OfferBanner editor={editor} offer={offer} />}</Suspense>;
}
