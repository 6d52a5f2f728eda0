import { checkKeysAmong, toS } from "@ruby-collections/kernel/internal";
import { take } from "../access/take.js";
import { checkArray } from "../arguments.js";
import { join } from "../transform/flatten.js";

/**
 * What `toSentence` puts between the elements.
 *
 * @example
 * const either: SentenceOptions = { twoWordsConnector: " or " };
 * toSentence(["a", "b"], either); // => "a or b"
 */
export interface SentenceOptions {
  /** Between all but the last two of three or more. It is `", "` by default. */
  wordsConnector?: string;
  /** Between two. It is `" and "` by default. */
  twoWordsConnector?: string;
  /** Before the last of three or more. It is `", and "` by default. */
  lastWordConnector?: string;
}

/**
 * Writes the elements as a list in English. ActiveSupport's `Array#to_sentence`.
 *
 * @example
 * toSentence(["a", "b", "c"]); // => "a, b, and c"
 */
export function toSentence(array: readonly unknown[], options: SentenceOptions = {}): string {
  checkArray(array);
  checkKeysAmong(options, ["wordsConnector", "twoWordsConnector", "lastWordConnector"]);
  const { wordsConnector = ", ", twoWordsConnector = " and ", lastWordConnector = ", and " } = options;
  const last = toS(array[array.length - 1]);
  if (array.length < 2) return last;
  if (array.length === 2) return toS(array[0]) + toS(twoWordsConnector) + last;
  return join(take(array, array.length - 1), wordsConnector) + toS(lastWordConnector) + last;
}
