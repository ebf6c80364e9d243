import { fileOrder } from "../../problem/tour";
import type { Fetch } from "../query-cache";
import { unpackTour } from "../../protocol/packed-tour";
import type { Frame, PackedFrame, QueryOf } from "../../protocol/queries";
import type { RunState } from "../../protocol/run-state";

type FrameQuery = QueryOf<"frame">;

/** Fetches the frames of one run, each packed against the one before. The stops that are left out come last. */
export function frameFetcher(
  { cities: size, served }: Pick<RunState, "cities" | "served">,
  fetchPacked: Fetch<FrameQuery, PackedFrame>,
): Fetch<FrameQuery, Frame> {
  let latest: { id: number; cities: Int32Array } | undefined;
  return async (query) => {
    const base = latest;
    const packed = await fetchPacked({ ...query, base: base?.id });
    if (!packed) return undefined;
    const { tour, ...frame } = packed;
    if (!tour) return { ...frame, cities: null };
    latest = {
      id: tour.id,
      cities: unpackTour(tour.bytes, tour.base === base?.id ? base.cities : fileOrder(size)),
    };
    return { ...frame, cities: latest.cities.subarray(0, served) };
  };
}
