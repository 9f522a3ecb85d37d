import { VOCABULARY_VERSIONS } from '../../model/vocabulary.js';
import { oneOf } from '../schemas.js';

export const CPRMV_VERSION = oneOf(
  'The version of the vocabulary: its namespace, its terms and the shape of the answer. The default is a setting.',
  VOCABULARY_VERSIONS,
);
