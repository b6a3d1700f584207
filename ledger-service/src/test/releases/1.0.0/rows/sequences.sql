SELECT setval('public.projection_generation_seq', 4);
