import { lazy, Suspense } from 'react';
import { useTabId } from '../state/use-tab.js';
import { useOffer } from './offers.js';

const OfferBanner = lazy(() => import('./offer-banner.js').then(({ OfferBanner }) => ({ default: OfferBanner })));

/** Stands above the form. It is empty unless there is a schema to offer. */
export function SchemaOffer() {
  const id = useTabId();
  const offer = useOffer((state) => (state.id === id ? state.offer : undefined));
  return <Suspense>{offer && <OfferBanner id={id} offer={offer} />}</Suspense>;
}
