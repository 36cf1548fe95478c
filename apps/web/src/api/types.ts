import type { components } from './schema';

/** Generated from the server's schemas by `npm run describe`. */
export type Schemas = components['schemas'];

export type Named = Schemas['Named'];
export type Triple = Schemas['Triple'];
export type ModelCard = Schemas['ModelCard'];

export type QueryStructure = Schemas['CoinsQueryStructuresResponse']['query_structures'][number];
export type PredictRequest = Schemas['CoinsPredictRequest'];
export type PredictResponse = Schemas['CoinsPredictResponse'];
export type Prediction = Schemas['CoinsPrediction'];

export type SamplingMode = Schemas['GraphGenSamplingModesResponse']['sampling_modes'][number];
export type Progress = Schemas['KgAnomalyProgressEvent'];
export type Generated = Schemas['GraphGenStandardResponse'] | Schemas['GraphGenMultiProxResponse'];
export type Corrected =
  Schemas['KgAnomalyStandardResponse'] | Schemas['KgAnomalyMultiProxResponse'];
export type SampleSubgraph = Schemas['KgAnomalySampleSubgraph'];
