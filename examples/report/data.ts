import { z } from "zod";

const Moment = z.iso.datetime({ offset: true }).transform((text) => new Date(text));

const Sale = z.object({ at: Moment, region: z.string(), product: z.string(), cents: z.number().int() });
const Booking = z
  .object({ room: z.string(), from: Moment, to: Moment })
  .refine(({ from, to }) => from < to, "a booking must end after it starts");

export const Data = z.object({ sales: z.array(Sale), bookings: z.array(Booking) });

export type Sale = z.infer<typeof Sale>;
export type Booking = z.infer<typeof Booking>;
export type Data = z.infer<typeof Data>;
