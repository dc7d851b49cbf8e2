import type { APIRoute, InferGetStaticPropsType } from "astro";
import { sequences } from "../../../lib/collection.ts";
import { downloads } from "../../../lib/downloads.ts";

export const getStaticPaths = () =>
  sequences.flatMap((sequence) =>
    downloads.map(({ file, write }) => ({ params: { id: sequence.id, file }, props: { sequence, write } })),
  );

export const GET: APIRoute<InferGetStaticPropsType<typeof getStaticPaths>> = ({ props }) =>
  new Response(props.write(props.sequence));
