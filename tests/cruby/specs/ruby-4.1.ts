import { mapper } from "../blocks.js";
import { form, on } from "../forms.js";
import { anyRange, between, float, integer, just, oneOf, orOpen, rangeOf, rangeValue, sequence } from "../terms.js";
import { LAZY } from "./enumerator.js";

const near = orOpen(between(0, 4));
const number = orOpen(oneOf(integer, float));

export const ADDED_IN_4_1 = {
  Range: {
    receivers: rangeOf(near),
    inherited: {},
    methods: {
      clamp: [
        form(near, near),
        form(rangeOf(near)),
        on(rangeOf(between(0, 3)), rangeOf(between(0, 3))),
        on(rangeOf(number), number, number),
        on(anyRange, anyRange),
        on(anyRange, rangeValue, rangeValue),
        form(oneOf(rangeValue, sequence, just(true, [1]))),
        form(),
        form(near, near, near),
      ],
    },
  },
  "Enumerator::Lazy": {
    receivers: LAZY.receivers,
    inherited: {},
    methods: {
      tap_each: [form(mapper), form()],
    },
  },
};
